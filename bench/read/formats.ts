// One simulated export, as each format writes it.
import fs from "node:fs";
import zlib from "node:zlib";
import { deflated, zipOf } from "./archives.ts";
import { cellsOf, headers, jiraDate, simulatedReport, type Report } from "./simulated-export.ts";

export type Writer = (file: string, rows: number) => void;

interface TextFormat {
  head: string;
  row: (report: Report, id: number) => string;
  foot?: string;
  encode?: (text: string) => Buffer;
}

function textWriter({ head, row, foot = "", encode }: TextFormat): Writer {
  const batch = 10_000;
  return (file, rows) => {
    fs.writeFileSync(file, head);
    for (let first = 1; first <= rows; first += batch) {
      const ids = Array.from({ length: Math.min(batch, rows - first + 1) }, (_, i) => first + i);
      const text = ids.map((id) => row(simulatedReport(id), id)).join("");
      fs.appendFileSync(file, encode?.(text) ?? text);
    }
    fs.appendFileSync(file, foot);
  };
}

function shownCells(report: Report): string[] {
  return cellsOf(report).map((cell) => (typeof cell === "number" ? jiraDate(cell) : cell));
}

function csvRow(cells: string[]): string {
  const quoted = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;
  return `${cells.map((cell) => (/[",\n]/.test(cell) ? quoted(cell) : cell)).join(",")}\r\n`;
}

function elements(name: string, values: string[]): string {
  return values.map((value) => `<${name}>${value}</${name}>`).join("");
}

export const writeCsv = textWriter({
  head: csvRow(headers),
  row: (report) => csvRow(shownCells(report)),
});

export const writeCyrillicCsv = textWriter({
  head: csvRow(headers),
  row: (report, id) =>
    csvRow(
      shownCells({
        ...report,
        summary: `Ошибка при загрузке ${id}`,
        component: `Модуль ${report.component}`,
      }),
    ),
  // Windows-1251 has А to я in Unicode's order, from 0xC0.
  encode: (text) =>
    Buffer.from(
      text.replace(/[А-я]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x410 + 0xc0)),
      "latin1",
    ),
});

export const writeGzippedCsv: Writer = (file, rows) => {
  writeCsv(file, rows);
  fs.writeFileSync(file, zlib.gzipSync(fs.readFileSync(file)));
};

function jsonIssue(report: Report): object {
  const instant = (time?: number): string | null => (time ? new Date(time).toISOString() : null);
  const fields = {
    summary: report.summary,
    issuetype: { name: report.type },
    status: { name: report.status },
    priority: { name: report.priority },
    resolution: report.resolution ? { name: report.resolution } : null,
    assignee: { displayName: report.assignee },
    reporter: { displayName: report.reporter },
    resolutiondate: instant(report.resolved),
    created: instant(report.created),
    versions: [{ name: report.version }],
    components: [{ name: report.component }],
    labels: report.labels,
    description: report.description,
  };
  return { key: report.key, fields };
}

export const writeJson = textWriter({
  head: '{"issues":[',
  row: (report, id) => (id > 1 ? ",\n" : "") + JSON.stringify(jsonIssue(report)),
  foot: "]}",
});

function xmlItem({ created, resolved, labels, ...plain }: Report): string {
  const instant = (time: number): string => new Date(time).toUTCString();
  const fields = [
    ...Object.entries(plain).map(([name, value]) => elements(name, [value])),
    elements("labels", [elements("label", labels)]),
    elements("created", [instant(created)]),
    elements("resolved", resolved ? [instant(resolved)] : []),
  ];
  return `<item>\n${fields.join("\n")}\n</item>\n`;
}

export const writeXml = textWriter({
  head: '<rss version="0.92"><channel>\n',
  row: xmlItem,
  foot: "</channel></rss>\n",
});

export const writeHtml = textWriter({
  head: `<html><body><table id="issuetable"><tr>${elements("th", headers)}</tr>\n`,
  row: (report) => `<tr class="issuerow">${elements("td", shownCells(report))}</tr>\n`,
  foot: "</table></body></html>\n",
});

/** As Excel saves it: text in a shared table, and dates as numbers of days. */
export const writeWorkbook: Writer = (file, rows) => {
  const strings = new Map<string, number>();
  const cell = (value: string | number): string => {
    if (typeof value === "number") {
      return `<c s="1"><v>${value / 86_400_000 + 25_569}</v></c>`;
    }
    const index = strings.get(value) ?? strings.size;
    strings.set(value, index);
    return `<c t="s"><v>${index}</v></c>`;
  };
  const sheet = Array.from({ length: rows + 1 }, (_, id) =>
    (id === 0 ? headers : cellsOf(simulatedReport(id))).map(cell).join(""),
  );
  const shared = [...strings.keys()].map((text) => elements("t", [text]));
  const relationships = ["worksheet", "sharedStrings", "styles"].map(
    (type) => `<Relationship Id="${type}" Type="x/${type}" Target="${type}.xml"/>`,
  );

  const parts = {
    "workbook.xml": '<workbook><sheets><sheet name="Jira" r:id="worksheet"/></sheets></workbook>',
    "_rels/workbook.xml.rels": elements("Relationships", [relationships.join("")]),
    "styles.xml": '<styleSheet><cellXfs><xf/><xf numFmtId="22"/></cellXfs></styleSheet>',
    "sharedStrings.xml": elements("sst", [elements("si", shared)]),
    "worksheet.xml": `<worksheet><sheetData>${elements("row", sheet)}</sheetData></worksheet>`,
  };
  const members = Object.entries(parts).map(
    ([name, xml]) => [`xl/${name}`, deflated(xml)] as const,
  );
  fs.writeFileSync(file, zipOf(Object.fromEntries(members)));
};
