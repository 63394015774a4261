import type { FrameLocator, Locator, Page } from "playwright-core";

type Report = Page | FrameLocator;

export const wholeReport = '.report[aria-busy="false"]:not(.stale)';

export function fold(report: Report, id: string): Locator {
  return report.locator(`[data-part="${id}"]`);
}

export function toggleFold(report: Report, id: string): Promise<void> {
  return fold(report, id).locator("> summary").click();
}

/** Opens every fold that is closed. */
export async function unfoldAll(report: Report): Promise<void> {
  const closed = report.locator(".fold:not([open]) > summary");
  while ((await closed.count()) > 0) {
    await closed.first().click();
  }
}

/** The text of the report once it is whole and up to date, with what is folded away. */
export function reportText(report: Report): Promise<string> {
  return report.locator(wholeReport).evaluate((node: HTMLElement) => {
    const folded = Array.from(node.querySelectorAll(".fold:not([open]) > .fold-content > *"));
    return [node.innerText, ...folded.map(({ textContent }) => textContent)].join("\n");
  });
}
