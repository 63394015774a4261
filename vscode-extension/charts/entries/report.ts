// The self-contained HTML report, which carries its result in the page.
import { choicesInTab } from "../choices";
import { displayOf } from "../display";
import { elementById } from "../dom";
import { browserHost } from "../host";
import { Page } from "../page/page";
import type { Result } from "../result";

const result = JSON.parse(elementById("result").textContent) as Result;
const choices = choicesInTab(location.pathname);
new Page(elementById("app"), browserHost, choices).show(displayOf(result));
