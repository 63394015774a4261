// npx tsx bench/backlog/sample.ts > samples/tracker.csv
import { simulatedTracker } from "./simulated-tracker.ts";

process.stdout.write(simulatedTracker(150));
