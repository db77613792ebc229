// The keys that press buttons. page.html gives each in its button's `data-key`.

export function keyedButtons(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("[data-key]")];
}

export function offerKeys(): void {
  for (const own of keyedButtons())
    own.ariaKeyShortcuts = own.dataset.key?.replace("Ctrl", "Control").replace("Esc", "Escape") ?? null;
  const press = (event: KeyboardEvent): void => {
    // A browser that fills in a form sends this event without a key.
    if (!event.key || event.altKey) return;
    const held = (event.ctrlKey || event.metaKey ? "Control+" : "") + (event.shiftKey ? "Shift+" : "");
    const pressed = (held + event.key).toLowerCase();
    const button = keyedButtons().find((own) => own.ariaKeyShortcuts?.toLowerCase() === pressed);
    if (!button) return;
    // Escape also closes menus and tooltips.
    if (event.key !== "Escape") {
      event.preventDefault();
      event.stopPropagation();
    }
    button.click();
  };
  // Before the editor, which has its own use for Ctrl+Enter.
  document.addEventListener("keydown", press, { capture: true });
}
