/** One of Verilator's errors or warnings. */
export interface Diagnostic {
  readonly isError: boolean;
  /** Such as WIDTH. Empty for most errors. */
  readonly code: string;
  /** Empty if it is about no file. */
  readonly file: string;
  readonly line: number;
  readonly message: string;
  /** The lines of source that it quotes, with their markers. */
  readonly excerpt: readonly string[];
  /** Its further remarks, such as a suggested spelling. */
  readonly notes: readonly string[];
}

const HEAD = /^%(Error|Warning)(?:-(\w+))?: (Internal Error: )?(?:(.+?):(\d+):(?:\d+:)? )?(.*)/;
const SIGN_OFF = /^(Exiting due to|Cannot continue|Command Failed)/;
const BOILERPLATE =
  /^(For \w+ description|See the manual|Use "\/\*|Looked in|With current|This fatal error|This may be because)/;

export function parseDiagnostics(output: string): Diagnostic[] {
  return output.split(/^(?=%)/m).flatMap((block) => {
    const [first, ...rest] = block.split("\n");
    const [, severity, code = "", internal = "", file = "", line = "0", message] = HEAD.exec(first) ?? [];
    if (severity === undefined || SIGN_OFF.test(message)) return [];
    const notes = rest.flatMap((text) => /^[\s:]*\.\.\. (?:note: )?(.*)/.exec(text)?.[1] ?? []);
    return {
      isError: severity === "Error",
      code,
      file,
      line: Number(line),
      message: internal + message.trim(),
      excerpt: rest.filter((text) => /^ *\d* \|/.test(text)).slice(0, 2),
      notes: notes.filter((note) => !BOILERPLATE.test(note)),
    };
  });
}

/** As a compiler would print it, so that an editor can follow the file and line. */
export function formatDiagnostic({ file, line, message, excerpt, notes }: Diagnostic): string {
  const quoted = excerpt.every((text) => text.length <= 160) ? excerpt : [];
  return [`${file && `${file}:${line}: `}${message}`, ...quoted, ...notes.map((note) => `  ${note}`)].join("\n");
}
