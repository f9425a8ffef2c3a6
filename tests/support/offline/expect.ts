// Stands in for @std/expect where JSR cannot be reached. Tests use only matchers that both have.
export { expect } from "expect";
