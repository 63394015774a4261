import { messageOf } from "../../engine/system.ts";
import { button, elementById, html, icon, prose } from "../charts/dom";

/** Gives the chosen answer, or undefined if the user cancels. */
export function ask<Answer extends string>(question: string, ...answers: Answer[]) {
  const dialog = elementById("question") as HTMLDialogElement;
  const buttons = [...answers, "Cancel"].map((answer) =>
    button("action", () => dialog.close(answer), answer),
  );
  dialog.replaceChildren(
    html("p", { id: "question-text" }, question),
    html("div", { class: "actions" }, ...buttons),
  );
  dialog.returnValue = "";
  dialog.showModal();

  return new Promise<Answer | undefined>((resolve) => {
    dialog.onclose = () => resolve(answers.find((answer) => answer === dialog.returnValue));
  });
}

/** One line, beside the buttons of whichever screen is showing. */
export function showStatus(...nodes: HTMLElement[]): void {
  const isWelcome = !elementById("welcome").hidden;
  elementById(isWelcome ? "welcome-status" : "workbench-status").replaceChildren(...nodes);
}

export function showProgress(text: string): void {
  showStatus(
    html("p", { class: "warning", role: "status" }, icon("clock"), html("span", {}, text)),
  );
}

export function showFailure(error: unknown): void {
  const message = html("span", {}, ...prose(messageOf(error)));
  showStatus(html("p", { class: "warning failure", role: "alert" }, icon("error"), message));
}
