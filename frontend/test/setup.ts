import { vi } from "vitest";

// The logic needs no page, except to learn the user's language.
vi.stubGlobal("document", { documentElement: { lang: "en" } });
