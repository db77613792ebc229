// The language and the theme. Each follows the browser until the user chooses.

import { byId, part } from "../dom";
import { embedded } from "../embedded";
import { language, speak } from "../words";
import { lasting } from "../work/storage";

export function offerLanguages(translate: () => void): void {
  const menu = byId("language", HTMLSelectElement);
  for (const code of Object.keys(embedded.vocabularies)) {
    const name = new Intl.DisplayNames(code, { type: "language" }).of(code) ?? code;
    menu.add(Object.assign(new Option(name.charAt(0).toUpperCase() + name.slice(1), code), { lang: code }));
  }
  speak([lasting.read("language") ?? "", ...navigator.languages]);
  menu.value = language();
  menu.addEventListener("change", () => {
    lasting.write("language", menu.value);
    speak([menu.value]);
    translate();
  });
}

export function offerThemes(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = lasting.read("theme");
  const isDark = (): boolean => chosen === "dark" || (chosen !== "light" && system.matches);
  const apply = (): void => {
    document.documentElement.classList.toggle("dark", isDark());
    part("theme").ariaPressed = String(isDark());
  };
  part("theme").addEventListener("click", () => {
    chosen = isDark() ? "light" : "dark";
    lasting.write("theme", chosen);
    apply();
  });
  system.addEventListener("change", apply);
  apply();
}
