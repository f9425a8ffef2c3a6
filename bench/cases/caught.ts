/** A hand-written wrapper that turns a throw into `false`. */
export function caught<Input>(body: (input: Input) => boolean): (input: Input) => boolean {
  return (input) => {
    try {
      return body(input);
    } catch {
      return false;
    }
  };
}
