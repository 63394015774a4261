import { elementById } from "../charts/dom";

/** Passes on the files that are dropped anywhere on the page or picked. Gives the picker's opener. */
export function receiveFiles(take: (files: File[]) => void, refuse: (error: Error) => void) {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const highlight = (on: boolean) => document.body.classList.toggle("dropping", on);

  const over = (event: DragEvent) => {
    if (hasFiles(event)) {
      event.preventDefault();
      highlight(true);
    }
  };
  const drop = (event: DragEvent) => {
    highlight(false);
    if (!event.dataTransfer || !hasFiles(event)) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();

    const { items, files } = event.dataTransfer;
    if (Array.from(items).some((item) => item.webkitGetAsEntry()?.isDirectory)) {
      refuse(new Error("That is a folder. Open it, and drop the files that are in it."));
    } else {
      take([...files]);
    }
  };

  // In the capturing phase, or the editor would paste the file as text.
  window.addEventListener("dragover", over, true);
  window.addEventListener("drop", drop, true);
  window.addEventListener("dragleave", () => highlight(false));

  const picker = elementById("picker") as HTMLInputElement;
  picker.addEventListener("change", () => {
    take([...(picker.files ?? [])]);
    // So that the same file can be picked again.
    picker.value = "";
  });
  return () => picker.click();
}
