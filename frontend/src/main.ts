// Home Assistant replaces `customElements` and `HTMLElement` as it starts, so Lit is loaded only
// once the page's root element is defined. On Google Cast, that element is `hc-main`.
const ROOT_ELEMENTS = ["home-assistant", "hc-main"];

void Promise.race(ROOT_ELEMENTS.map((root) => customElements.whenDefined(root))).then(async () => {
  // A page that stays open across an update is sent the new bundle too.
  if (!customElements.get("lumissil-card")) await import("./card/register");
});
