// Validates a report against the published schema.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';

// The published schema lets later versions add fields. Here a field that it does not describe is a failure.
const text = fs.readFileSync(new URL('../../docs/report.schema.json', import.meta.url), 'utf8');
const closed = JSON.parse(text, (_, value) =>
  value?.type === 'object' ? { ...value, additionalProperties: false } : value,
);
const validate = new Ajv2020({ strict: true }).compile(closed);

export function assertValidReport(report) {
  assert.ok(validate(report), JSON.stringify(validate.errors));
}
