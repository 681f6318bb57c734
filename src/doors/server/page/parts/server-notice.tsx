import type { Pulse } from '../use-pulse';

export function ServerNotice({ server }: Pick<Pulse, 'server'>) {
  if (server === 'there') return null;
  return (
    <p class="notice bad pinned" role="alert">
      {server === 'gone' ? (
        <>
          <strong>The server does not answer.</strong> Start <code>kasi serve</code> again, and open the address that it
          prints.
        </>
      ) : (
        <>
          <strong>The server was restarted, and has a new token.</strong> Open the address that <code>kasi serve</code>{' '}
          printed this time.
        </>
      )}{' '}
      Your chats and runs are kept.
    </p>
  );
}
