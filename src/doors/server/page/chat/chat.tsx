import { call } from '../client';
import { Loaded } from '../parts/notice';
import { View } from '../parts/view';
import { linkTo } from '../routes';
import { useLoad } from '../use-load';
import { Conversation } from './conversation';

export function ChatView({ id }: { id: string }) {
  const loading = useLoad(() => call('GET /api/chats/:id', { at: id }));
  const { agent, address } = loading.value ?? {};
  return (
    <View
      title={agent ? `Chat with ${agent}` : 'Chat'}
      aside={agent && <a href={linkTo('agents', address)}>The agent and its other chats</a>}
    >
      <Loaded from={loading}>{(chat) => <Conversation chat={chat} />}</Loaded>
    </View>
  );
}
