import {
  requestSchemas,
  type Reply,
  type RequestInput,
  type RequestName,
  type RequestResult,
} from '../../shared/ipc/requests';
import { parsed } from '../../shared/model/problems';
import { Refusal } from '../../shared/model/Refusal';
import { explain } from '../explain';

export type RequestHandlers = {
  readonly [Name in RequestName]: (
    input: RequestInput<Name>,
  ) => RequestResult<Name> | Promise<RequestResult<Name>>;
};

/** Checks a request from a window and runs its handler. It never rejects. */
export async function answerRequest(
  handlers: RequestHandlers,
  name: unknown,
  input: unknown,
): Promise<Reply<unknown>> {
  try {
    if (!isRequestName(name)) throw new Refusal(`There is no request “${String(name)}”.`);
    const handle = handlers[name] as (input: unknown) => unknown;
    return { ok: true, value: await handle(parsed(requestSchemas[name], input, 'request')) };
  } catch (error) {
    return { ok: false, message: explain(error) };
  }
}

function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(requestSchemas, name);
}
