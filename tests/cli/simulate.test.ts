import { expect, test } from "vitest";
import { rpat, rpatOutput, rpatResults, tempFolder } from "../helpers/index.ts";

interface Result {
  title: string;
  data: { kind: string; failures: number; end: number; unit: string };
  fits: { model: string; parameters: Record<string, { value: number }> }[];
}

const model = "jelinski-moranda N=1000 phi=0.01";

function simulate(args: string): string {
  return rpatOutput(["simulate", ...args.split(" ")]);
}

function fitSimulated(args: string, name = "simulated.rpat"): Result {
  const cwd = tempFolder({ [name]: simulate(args) });
  return rpatResults<Result>(["fit", name], { cwd })[0];
}

test("the output is a labelled analysis, from which the parameters come back", () => {
  const { title, data, fits } = fitSimulated(`${model} --end 300 --unit hours`);
  const parameters = fits.find((fit) => fit.model === "jelinski-moranda")?.parameters;

  expect(title).toContain("Simulated");
  expect(data).toMatchObject({ kind: "times", end: 300, unit: "hours" });
  expect(Math.abs(parameters!.N.value / 1000 - 1)).toBeLessThan(0.05);
  expect(Math.abs(parameters!.phi.value / 0.01 - 1)).toBeLessThan(0.15);
});

test.each(["rpat", "csv"])("times and counts in %s hold the same failures", (format) => {
  const read = (args: string) =>
    fitSimulated(`${model} --failures 200 --format ${format}${args}`, `simulated.${format}`).data;
  const times = read("");
  expect(times).toMatchObject({ kind: "times", failures: 200 });
  expect(read(" --periods 12")).toMatchObject({ kind: "counts", failures: 200, end: times.end });
});

test("the command in the heading repeats the data, and another seed does not", () => {
  const text = simulate(`${model} --failures 20 --seed 7`);
  const [label, command] = text.split("\n");

  expect(label).toMatch(/^# Simulated/);
  expect(simulate(command.replace("# rpat simulate ", ""))).toBe(text);
  expect(simulate(`${model} --failures 20 --seed 8`).split("[data]")[1]).not.toBe(
    text.split("[data]")[1],
  );
});

test.each([
  ["jelinsky-moranda --end 1", 'Did you mean "jelinski-moranda"?'],
  ["jelinski-moranda N=10 --end 1", "phi"],
  ["jelinski-moranda N=10 phi=-1 --end 1", "phi"],
  ["jelinski-moranda N=ten phi=1 --end 1", "NAME=NUMBER"],
  ["jelinski-moranda N=10 N=20 phi=1 --end 1", "twice"],
  [model, "--end TIME or --failures COUNT"],
  [`${model} --end nan`, "--end"],
  [`${model} --end 1 --seed=-1`, "negative"],
  [`${model} --failures 0`, "--failures"],
  [`${model} --end 1e-12`, "no failure"],
])("simulate %s is refused", (args, message) => {
  expect(rpat(["simulate", ...args.split(" ")])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
