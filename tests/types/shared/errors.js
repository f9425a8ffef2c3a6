/** The errors in a compiler's output. A `message` is the first line, without the explanation. */
export function parseErrors(output) {
  return output.split(/\r?\n/).filter((line) => /^\S/.test(line)).map((text) => {
    const found = text.match(/^(.+?)\((\d+),\d+\): error (TS\d+): (.*)$/);
    if (!found) throw new Error(`The compiler did not check the program: ${text}`);
    const [, file, line, code, message] = found;
    return { file, line: Number(line), code, message };
  });
}
