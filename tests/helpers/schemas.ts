import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { readText } from "./folders.ts";
import { projectPath } from "./paths.ts";

/** Schemas leave room for later fields. In tests, a field that they do not describe is a fault. */
function closeObjects(_key: string, value: unknown): unknown {
  const isObjectSchema =
    typeof value === "object" && value !== null && "properties" in value && "type" in value;
  return isObjectSchema ? { additionalProperties: false, ...value } : value;
}

/** Gives a function that lists where a value breaks schemas/NAME.schema.json. */
export function schemaChecker(name: string): (value: unknown) => string[] {
  const text = readText(projectPath("schemas", `${name}.schema.json`));
  return compileSchema(JSON.parse(text, closeObjects) as object);
}

/** Likewise for a schema as it stands. */
export function compileSchema(schema: { $schema?: string }): (value: unknown) => string[] {
  const Validator = schema.$schema?.includes("2020-12") ? Ajv2020 : Ajv;
  const options = { allErrors: true, strictTypes: false, validateFormats: false };
  const validate = new Validator(options).compile(schema);

  return (value) => {
    validate(value);
    return (validate.errors ?? []).map(
      (error) => `${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
    );
  };
}
