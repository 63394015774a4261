import { button, html, icon } from "../dom";
import { type ImageFormat, imageFormats } from "./image";

export function saveMenu(title: string, save: (format: ImageFormat) => void): HTMLElement {
  const label = `Save “${title}” as an image`;
  const opener = html(
    "summary",
    { "aria-label": label, title: "Save as an image" },
    icon("download"),
  );
  const close = () => {
    menu.open = false;
    opener.focus();
  };

  const items = (Object.keys(imageFormats) as ImageFormat[]).map((format) => {
    const choose = () => {
      close();
      save(format);
    };
    return button("menu-item", choose, `Save as ${format}`);
  });
  const list = html("div", { class: "menu" }, ...items);
  const menu = html("details", { class: "save" }, opener, list);

  // Safari gives a clicked button no focus, so the menu would close before the click lands.
  list.addEventListener("mousedown", (event) => {
    event.preventDefault();
  });
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    menu.open &&= relatedTarget instanceof Node && menu.contains(relatedTarget);
  });
  menu.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") {
      close();
    }
  });
  return menu;
}
