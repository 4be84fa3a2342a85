// Home Assistant replaces `customElements` and `HTMLElement` as it starts, so Lit must wait.
void customElements.whenDefined("home-assistant").then(async () => {
  // A page that stays open across an update is sent the new bundle too.
  if (!customElements.get("lumissil-card")) await import("./card/register");
});
