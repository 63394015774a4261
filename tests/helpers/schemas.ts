import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { readText } from "./folders.ts";
import { projectPath } from "./paths.ts";

/** Gives a function that lists where a value breaks schemas/NAME.schema.json. */
export function schemaChecker(name: string): (value: unknown) => string[] {
  const text = readText(projectPath("schemas", `${name}.schema.json`));
  const schema = JSON.parse(text) as { $schema: string };
  const Validator = schema.$schema.includes("2020-12") ? Ajv2020 : Ajv;
  const options = { allErrors: true, strictTypes: false, validateFormats: false };
  const validate = new Validator(options).compile(schema);

  return (value) => {
    validate(value);
    return (validate.errors ?? []).map(
      (error) => `${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
    );
  };
}
