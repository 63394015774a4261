// Results arrive in stages, and on every keystroke. This decides which one the reader sees.
import { type Diagnostic, errorsAmong, type Result } from "./result";

export interface Display {
  result: Result;
  /** A newer result is on its way. */
  busy: boolean;
  /** Why the file cannot be analysed now. If there are any, `result` is the last good one. */
  errors: Diagnostic[];
}

export function displayOf(result: Result): Display {
  return { result, busy: !result.complete, errors: [] };
}

export function nextDisplay(current: Display | undefined, incoming: Result): Display {
  if (!current || current.result.summary.status === "invalid") {
    return displayOf(incoming);
  }

  if (incoming.summary.status === "invalid") {
    return { result: current.result, busy: false, errors: errorsAmong(incoming.diagnostics) };
  }

  // An early stage has no forecast yet. Showing it would make the page collapse and grow again.
  if (!incoming.complete && current.result.complete) {
    return { result: current.result, busy: true, errors: [] };
  }
  return displayOf(incoming);
}
