// The entry from which `npm run bundle` writes the configuration's JSON Schema.
import { jsonSchema } from '../config/schema.js';
import { FORMAT_SETTINGS } from '../formats/packages.js';

export const schema = jsonSchema(FORMAT_SETTINGS);
