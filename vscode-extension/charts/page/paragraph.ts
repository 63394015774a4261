import { html, icon, prose } from "../dom";
import { type Host, linkToSource } from "../host";
import type { Paragraph } from "../result";

export function renderParagraph(tag: "p" | "li", paragraph: Paragraph, host: Host): HTMLElement {
  const { text, tone, range } = paragraph;
  const sign = tone === "warning" && icon("warning");
  return linkToSource(
    html(tag, { class: tone }, sign, html("span", {}, ...prose(text))),
    host,
    range,
  );
}
