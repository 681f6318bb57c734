import { ChatList } from '../chat/chat-list';
import { call } from '../client';
import { Empty, Loaded, Remarks } from '../parts/notice';
import { View } from '../parts/view';
import { linkTo } from '../routes';
import { useLoad } from '../use-load';
import { AgentList } from './agent-list';
import { Automations } from './automations';

export function Library() {
  const loading = useLoad(() => Promise.all([call('GET /api/agents'), call('GET /api/automations')]));
  const build = (
    <a class="button primary end" href={linkTo('build')}>
      Build an agent
    </a>
  );
  return (
    <View title="Agents" aside={build}>
      <div class="with-side">
        <div class="stack">
          <Loaded from={loading}>
            {([{ agents, problems }, { automations }]) => (
              <>
                {agents.length > 0 ? (
                  <AgentList agents={agents} />
                ) : (
                  <Empty>
                    This project has no agent yet. Build one, or add a file that <code>kasi validate</code> accepts.
                  </Empty>
                )}
                <Automations automations={automations} />
                <Remarks title="Problems" lines={problems} />
              </>
            )}
          </Loaded>
        </div>
        <ChatList />
      </div>
    </View>
  );
}
