// The reader's place is kept within a part of the page, since what is above it may change height.

export interface ScrollPlace {
  part: string;
  offset: number;
}

function parts(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("[data-part]")];
}

export function scrollPlace(): ScrollPlace | undefined {
  // Scrolling is by whole pixels, so a sliver may be left of the part before.
  const top = parts().find((part) => part.getBoundingClientRect().bottom >= 1);
  const part = top?.dataset.part;
  return top && part ? { part, offset: top.getBoundingClientRect().top } : undefined;
}

export function scrollToPlace(place: ScrollPlace | undefined): void {
  if (!place) {
    window.scrollTo(0, 0);
    return;
  }

  const part = parts().find(({ dataset }) => dataset.part === place.part);
  if (part) {
    window.scrollBy(0, part.getBoundingClientRect().top - place.offset);
  }
}
