import { getSystemErrorMap } from "node:util";

/** Bad input or usage. Its message is printed alone, and the command exits with 2. */
export class Failure extends Error {}

/** A failure whose message does not yet name the file. The reader adds that. */
export class InputFailure extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** A system error in words, such as "no such file or directory". */
export function causeOf(error: unknown): string {
  const { errno, syscall, message } = error as NodeJS.ErrnoException;
  return (syscall && getSystemErrorMap().get(errno as number)?.[1]) || message;
}
