// Vitest fails a run whose worker is silent for a minute, as it is through a row of tests that
// each wait for a program without yielding.
import { setTimeout } from "node:timers/promises";
import { beforeEach } from "vitest";

beforeEach(() => setTimeout(1));
