// What other features may use.
export { Chat, type SayOptions } from './chat';
export { type ChatHead, type ChatSummary, type ChatTurn, deleteChat, isChatId, listChats, titleOf } from './store';
export { leads } from './turn';
export { ChatBusy } from './writer';
