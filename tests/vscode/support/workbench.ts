// Drives VS Code as a user does: with the mouse and the keyboard, and by reading the screen.
import type { FrameLocator, Locator, Page } from "playwright-core";
import { reportText, wholeReport } from "../../browser/support/folds.ts";
import { patience } from "../../browser/support/launch.ts";

export class Workbench {
  constructor(readonly page: Page) {}

  /** The page in the report panel. */
  get report(): FrameLocator {
    return this.webview("rpat.rpat");
  }

  /** The text editor in the first column. */
  get editor(): Locator {
    return this.page.locator(".editor-group-container .editor-instance .monaco-editor").first();
  }

  get verdictInStatusBar(): Locator {
    return this.page.locator('[id="rpat.rpat.rpat.verdict"]');
  }

  webview(extension: string): FrameLocator {
    const outer = this.page.frameLocator(`iframe.webview[src*="extensionId=${extension}"]`);
    return outer.frameLocator("#active-frame");
  }

  inExplorer(name: string): Locator {
    return this.page.locator(".explorer-folders-view").getByRole("treeitem", { name, exact: true });
  }

  /** The completion that Tab would accept, if it is this one. */
  suggestion(name: string): Locator {
    return this.page.locator(".suggest-widget .monaco-list-row.focused", { hasText: name });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator(".notifications-toasts .notification-list-item", { hasText: text });
  }

  /** The visible text of the editor, with its inlay hints. */
  async editorText(): Promise<string> {
    return (await this.editor.locator(".view-lines").innerText()).replaceAll("\u00a0", " ");
  }

  /** From the margin: the status bar shows it only while the editor has the focus. */
  cursorLine(): Promise<string> {
    return this.editor.locator(".active-line-number").innerText();
  }

  reportText(): Promise<string> {
    return reportText(this.report);
  }

  /** The end of the extension's log, on one line. */
  async logText(): Promise<string> {
    await this.runCommand("rpat: Show Log");
    const lines = this.page.locator('[id="workbench.panel.output"] .view-lines');
    await lines.getByText("Starting").first().waitFor();
    // Lines are in no order in the page, and long ones are wrapped.
    const text = await lines.locator(".view-line").evaluateAll((nodes: HTMLElement[]) =>
      nodes
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((node) => node.textContent)
        .join(""),
    );
    return text.replaceAll("\u00a0", " ");
  }

  async open(name: string): Promise<void> {
    await this.inExplorer(name).dblclick();
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  /** Opens an analysis, and waits for its report. */
  async analyse(name: string): Promise<void> {
    await this.open(name);
    await this.page.getByRole("tab", { name: `Report: ${name.replace(".rpat", "")}` }).waitFor();
    await this.report.locator(wholeReport, { hasText: name }).waitFor();
  }

  /** Chooses from the list that is open at the top of the window. */
  async pick(label: string, prefix = ""): Promise<void> {
    const picker = this.page.locator(".quick-input-widget");
    await picker.locator(".quick-input-box input").fill(prefix + label);
    await picker.locator(".label-name").getByText(label, { exact: true }).first().click();
  }

  async runCommand(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.pick(title, ">");
  }

  async reload(): Promise<void> {
    const loaded = this.page.waitForEvent("load");
    await this.runCommand("Developer: Reload Window");
    await loaded;
  }

  /** Moves the pointer to the start of `text` in the editor. */
  async pointAt(text: string): Promise<void> {
    const token = this.editor.locator(".view-line span span", { hasText: text }).first();
    await token.hover({ position: { x: 4, y: 6 }, force: true });
  }

  /** Puts the cursor at the start of the first line that holds `text`. */
  async goToLine(text: string): Promise<void> {
    const line = this.editor.locator(".view-line", { hasText: text }).first();
    await line.click({ position: { x: 1, y: 6 } });
  }

  async replaceLine(text: string, replacement: string): Promise<void> {
    await this.goToLine(text);
    await this.page.keyboard.press("Shift+End");
    await this.page.keyboard.insertText(replacement);
  }

  async typeAtEnd(text: string): Promise<void> {
    await this.editor
      .locator(".view-line")
      .first()
      .click({ position: { x: 1, y: 6 } });
    await this.page.keyboard.press("Control+End");
    await this.page.keyboard.insertText(text);
  }

  /** Menus ignore a click in their first moments, so this presses until the menu closes. */
  async chooseFromMenu(name: string): Promise<void> {
    const item = this.page.getByRole("menuitem", { name });
    await item.waitFor();
    const deadline = Date.now() + patience;
    while ((await item.count()) > 0 && Date.now() < deadline) {
      await item.click({ timeout: 2000 }).catch(() => undefined);
    }
    await item.waitFor({ state: "detached" });
  }

  /** Accepts the path that a file dialog proposes. */
  async acceptFileDialog(proposed: string): Promise<void> {
    const dialog = this.page.locator(".quick-input-widget");
    await this.page.waitForFunction(
      (text) =>
        document.querySelector<HTMLInputElement>(".quick-input-box input")?.value.includes(text),
      proposed,
    );
    await dialog.locator(".quick-input-action .monaco-button").first().click();
  }

  async chooseTheme(name: string): Promise<void> {
    const picker = this.page.locator(".quick-input-widget");
    await this.runCommand("Preferences: Color Theme");
    await picker.getByPlaceholder("Select Color Theme").waitFor();
    await this.pick(name);
    await picker.waitFor({ state: "hidden" });
  }
}
