import { GraphQLError, Kind, OperationTypeNode, parse } from 'graphql';

/** What a request's GraphQL does. Undefined where it has none, or none that can be read, as with a persisted query. */
export type Intent = 'read' | 'write' | undefined;

// With any other field, it may be a request to store the query.
const FIELDS = ['query', 'operationName', 'variables', 'extensions'];

function intentOfDocument(text: unknown, name: unknown): Intent {
  if (typeof text !== 'string') return undefined;
  try {
    const all = parse(text, { noLocation: true }).definitions.filter((one) => one.kind === Kind.OPERATION_DEFINITION);
    const named = all.filter((one) => one.name && one.name.value === name);
    // Servers differ in what they run where the name picks none.
    const candidates = named.length > 0 ? named : all;
    if (candidates.length === 0) return undefined;
    return candidates.some(({ operation }) => operation === OperationTypeNode.MUTATION) ? 'write' : 'read';
  } catch (error) {
    // The parser recurses, so a very deep document overflows the stack.
    if (error instanceof GraphQLError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function intentOfAll(intents: Intent[]): Intent {
  if (intents.includes('write')) return 'write';
  return intents.length > 0 && intents.every((intent) => intent === 'read') ? 'read' : undefined;
}

function intentOfFields(value: unknown): Intent {
  const fields: Record<string, unknown> = Object(value);
  const intent = intentOfDocument(fields.query, fields.operationName);
  return intent === 'read' && Object.keys(fields).some((key) => !FIELDS.includes(key)) ? undefined : intent;
}

function intentOfJson(text: string): Intent {
  try {
    return intentOfAll([JSON.parse(text)].flat().map(intentOfFields));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export const intentOfQueryString = (fields: URLSearchParams): Intent =>
  intentOfAll(fields.getAll('query').map((text) => intentOfDocument(text, fields.get('operationName'))));

export function intentOfBody(body: string, contentType: string, url: URL): Intent {
  const type = contentType.split(';')[0]?.trim().toLowerCase();
  const name = url.searchParams.get('operationName');
  if (type === 'application/graphql') return intentOfDocument(body, name);
  if (type !== 'application/x-www-form-urlencoded') return intentOfJson(body);
  const fields = new URLSearchParams(body);
  return intentOfAll([intentOfQueryString(fields), intentOfFields(Object.fromEntries(fields))]);
}
