import { call } from '../client';
import { Loaded } from '../parts/notice';
import { Time } from '../parts/text';
import { Section } from '../parts/view';
import { linkTo } from '../routes';
import { useLoad } from '../use-load';

/** Of one definition, or of all. */
export function ChatList({ file }: { file?: string }) {
  const loading = useLoad(async () =>
    (await call('GET /api/chats')).chats.filter((chat) => !file || chat.file === file),
  );
  return (
    <Section title="Earlier chats">
      <Loaded from={loading}>
        {(chats) =>
          chats.length === 0 ? (
            <p class="faint">None yet. A chat is kept, and can be taken up again.</p>
          ) : (
            <ul class="divided">
              {chats.map((chat) => (
                <li key={chat.id}>
                  <a class="two-lines" dir="auto" href={linkTo('chats', chat.id)}>
                    {chat.title || 'No message yet'}
                  </a>
                  <div class="row faint small">
                    <bdi>{chat.agent}</bdi>
                    <Time at={chat.updated} />
                  </div>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  );
}
