import type { Resource } from '../../ownership/model';

export const isSameRequest = ({ request: one }: Pick<Resource, 'request'>, { request: other }: Resource): boolean =>
  one?.method === other?.method && one?.url === other?.url && one?.body === other?.body;

export const isWriteRequest = ({ request }: Resource): boolean =>
  /^(POST|PUT|PATCH|DELETE)$/.test(request?.method ?? '');
