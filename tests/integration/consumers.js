// Exported schemas, in the programs that users hand them to. These read less than Ajv does.
// Only their local functions are called, so nothing here says what a vendor's server takes.

import "./consumers/re2.js";
import "./consumers/model_sdks.js";
import "./consumers/strict_modes.js";
import "./consumers/swagger_parser.js";
import "./consumers/generated_types.js";
