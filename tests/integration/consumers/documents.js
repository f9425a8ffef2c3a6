// OpenAPI documents made of shapes.

import { shape } from "@surefoot/guards";

/** The exporter's target for each version of OpenAPI. */
export const VERSIONS = { "3.0.3": "openapi-3.0", "3.1.0": "draft-2020-12" };

/** A document in which each guard is a component, with its key as the id. */
export function documentOf(version, guards) {
  const named = Object.entries(guards).map(([id, guard]) => shape.describe(guard, { id }));
  return {
    openapi: version,
    info: { title: "Shapes", version: "1" },
    paths: {},
    components: { schemas: shape.toComponents(named, { target: VERSIONS[version] }) },
  };
}
