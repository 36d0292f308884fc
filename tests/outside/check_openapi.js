// Usage: node check_openapi.js URL. Validates the server's OpenAPI document, and real replies against it.
"use strict";
const Ajv = require("ajv/dist/2020");
const SwaggerParser = require("@apidevtools/swagger-parser");

/** @param {string} site @returns {Promise<void>} */
async function check(site) {
  const text = await (await fetch(site + "/api/v1/openapi.json")).json();
  const api = await SwaggerParser.validate(text, { resolve: { external: false } });
  const ajv = new Ajv({ strict: false, validateFormats: false });
  for (const [path, { get }] of Object.entries(api.paths)) {
    for (const address of [path.replace("{name}", "VK000001"), path.replace("{name}", "none"), path + "?unknown=1"]) {
      const reply = await fetch(site + address);
      if (!get.responses[reply.status]) throw new Error(`${address}: status ${reply.status} is not described`);
      if (!ajv.validate(get.responses[reply.status].content["application/json"].schema, await reply.json()))
        throw new Error(`${address}: ${ajv.errorsText()}`);
    }
  }
}

check(process.argv[2]);
