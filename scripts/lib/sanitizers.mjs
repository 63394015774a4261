import { capture } from "./shell.mjs";

process.env.UBSAN_OPTIONS ??= "print_stacktrace=1";
process.env.TSAN_OPTIONS ??= "halt_on_error=1 second_deadlock_stack=1";

const canFixAddresses = capture("setarch", ["-R", "echo", "yes"]) === "yes\n";

/**
 * A command line for running sanitized programs. Clang 14's sanitizers crash at random on kernels
 * that randomise addresses widely, so that is turned off where it can be.
 * @param {string} command
 * @param {string[]} args
 * @returns {[string, string[]]}
 */
export function sanitized(command, args) {
  return canFixAddresses ? ["setarch", ["-R", command, ...args]] : [command, args];
}
