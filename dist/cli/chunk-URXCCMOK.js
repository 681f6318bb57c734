var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  classify: () => classify,
  init_classify: () => init_classify
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YU6DJ4D2 = require("./chunk-YU6DJ4D2.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function phraseFinder(lists) {
  let all = "";
  const spans = lists.map(([list, value]) => {
    all += `, ${list}`;
    return { end: all.length, value };
  });
  all += ",";
  const found = /* @__PURE__ */ new Map();
  const search = (key) => {
    const entries = [];
    let list = 0;
    for (let at = all.indexOf(key); at >= 0; at = all.indexOf(key, at + 1)) {
      if (all[at - 1] !== " " || all[at - 2] !== "," && all[at - 2] !== " ") continue;
      const item = all.slice(at, all.indexOf(",", at));
      const anyEnding = item.endsWith("*");
      while (at >= (spans[list]?.end ?? Infinity)) list++;
      const span = spans[list];
      if (span) entries.push({ phrase: anyEnding ? item.slice(0, -1) : item, anyEnding, value: span.value });
    }
    found.set(key, entries);
    return entries;
  };
  return (key) => found.get(key) ?? search(key);
}
function candidatesAt(text, start, startingWith) {
  const code = text.charCodeAt(start);
  if (isUnspaced(code)) return startingWith(text.slice(start, start + (code >= 12352 ? 1 : 2)));
  const key = text.slice(start, Math.min(start + 3, text.indexOf(" ", start)));
  return key.length < 3 ? [...startingWith(`${key} `), ...startingWith(`${key},`)] : startingWith(key);
}
function matchEntry(text, start, { phrase, anyEnding, value }) {
  const stemEnd = start + phrase.length;
  if (!text.startsWith(phrase, start)) {
    const dropsE = phrase.length > 2 && text.startsWith("ing ", stemEnd - 1) && phrase.endsWith("e");
    return dropsE && text.startsWith(phrase.slice(0, -1), start) ? { value, start, end: stemEnd + 2, ending: "ing" } : null;
  }
  if (isUnspaced(text.charCodeAt(stemEnd - 1))) return { value, start, end: stemEnd, ending: "" };
  const end = text.indexOf(" ", stemEnd);
  if (anyEnding || end === stemEnd) return { value, start, end, ending: "" };
  const doubled = end - stemEnd > 2 && text[stemEnd] === text[stemEnd - 1];
  const ending = text.slice(doubled ? stemEnd + 1 : stemEnd, end);
  return phrase.length > 2 && ENDINGS.has(ending) ? { value, start, end, ending } : null;
}
function longestAt(text, start, entries) {
  let best = null;
  let bestLength = 0;
  for (const entry of entries) {
    const match = entry.phrase.length > bestLength ? matchEntry(text, start, entry) : null;
    if (!match) continue;
    best = match;
    bestLength = entry.phrase.length;
  }
  return best;
}
function findPhrases(text, lists) {
  const startingWith = phraseFinder(lists);
  const matches = [];
  let at = 0;
  while (at < text.length) {
    const match = " ,.?".includes(text.charAt(at)) ? null : longestAt(text, at, candidatesAt(text, at, startingWith));
    if (match) matches.push(match);
    at = match?.end ?? (isUnspaced(text.charCodeAt(at)) ? at : text.indexOf(" ", at)) + 1;
  }
  return matches;
}
var ENDINGS, isUnspaced;
var init_phrases = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/phrases.ts"() {
    "use strict";
    ENDINGS = /* @__PURE__ */ new Set(["", "s", "es", "d", "ed", "ing"]);
    isUnspaced = (code) => code >= 3584 && code <= 3711 || code >= 12352 && code <= 55203;
  }
});
var isVerb, CRAFTS, SUBJECTS, SENSES;
var init_senses = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/senses.ts"() {
    "use strict";
    isVerb = ({ role }) => role === "action" || role === "verb";
    CRAFTS = ["test", "docs", "devops", "migration", "design", "ui", "perf", "security-audit"];
    SUBJECTS = [...CRAFTS, "refactor", "refactor-rename"];
    SENSES = {
      fix: { role: "action", kind: "bug-fix", weight: 6, yieldsTo: ["ui", "perf", "security-audit", "docs", "review"] },
      debug: { role: "action", kind: "bug-fix", weight: 6 },
      review: { role: "action", kind: "review", weight: 6, yieldsTo: ["security-audit"] },
      audit: { role: "action", kind: "audit", weight: 6, yieldsTo: ["security-audit"] },
      secure: { role: "action", kind: "security-audit", weight: 6.5 },
      migrate: { role: "action", kind: "migration", weight: 6 },
      refactor: { role: "action", kind: "refactor", weight: 6 },
      tidy: { role: "action", kind: "refactor", weight: 5, yieldsTo: ["ui", "docs", "chore"] },
      rename: { role: "action", kind: "refactor-rename", weight: 6.5 },
      optimise: { role: "action", kind: "perf", weight: 6, yieldsTo: ["ui", "docs", "refactor"] },
      test: { role: "action", kind: "test", weight: 5.5 },
      document: { role: "action", kind: "docs", weight: 5.5 },
      deploy: { role: "action", kind: "devops", weight: 5.5 },
      design: {
        role: "action",
        kind: "design",
        weight: 5.5,
        yieldsTo: ["docs", "migration", "refactor", "security-audit"]
      },
      style: { role: "action", kind: "ui", weight: 5.5 },
      explain: { role: "action", kind: "question", weight: 6.5 },
      create: { role: "verb", kind: "feature", weight: 5, yieldsTo: [...CRAFTS, "review", "audit", "chore"] },
      change: {
        role: "verb",
        kind: "chore",
        weight: 2,
        yieldsTo: [...SUBJECTS, "feature", "chore"],
        yieldsEasily: true
      },
      remove: { role: "verb", kind: "chore", weight: 2.8, yieldsTo: ["ui", "refactor", "feature"], yieldsEasily: true },
      improve: { role: "verb", kind: "chore", weight: 1, yieldsTo: SUBJECTS, yieldsEasily: true },
      check: {
        role: "verb",
        kind: "review",
        weight: 1.8,
        yieldsTo: ["security-audit", "perf", "bug-fix", "review", "devops"]
      },
      find: {
        role: "verb",
        kind: "question",
        weight: 3.2,
        yieldsTo: ["security-audit", "perf", "bug-fix", "review", "audit"]
      },
      plan: { role: "verb", kind: "design", weight: 2.4, yieldsTo: [...SUBJECTS, "feature", "bug-fix"], relays: true },
      handle: { role: "verb", kind: "chore", weight: 1, yieldsTo: [...SUBJECTS, "review", "audit", "bug-fix"] },
      run: {
        role: "verb",
        kind: "chore",
        weight: 3,
        yieldsTo: ["test", "migration", "audit", "review", "refactor"],
        relays: true
      },
      chore: { role: "verb", kind: "chore", weight: 5 },
      security: { role: "topic", kind: "security-audit", weight: 4 },
      migration: { role: "topic", kind: "migration", weight: 3.2 },
      feedback: { role: "topic", kind: "review", weight: 4 },
      smell: { role: "topic", kind: "refactor", weight: 3 },
      perf: { role: "topic", kind: "perf", weight: 3.6 },
      looks: { role: "topic", kind: "ui", weight: 3.2 },
      widget: { role: "topic", kind: "ui", weight: 1.6 },
      tests: { role: "topic", kind: "test", weight: 2.8 },
      docs: { role: "topic", kind: "docs", weight: 2.6 },
      ops: { role: "topic", kind: "devops", weight: 2.6 },
      hosting: { role: "topic", kind: "devops", weight: 2 },
      shortcomings: { role: "topic", kind: "audit", weight: 2 },
      blueprint: { role: "topic", kind: "design", weight: 2.6 },
      query: { role: "topic", kind: "question", weight: 4.2 },
      capability: { role: "topic", kind: "feature", weight: 1.4 },
      novelty: { role: "topic", kind: "feature", weight: 3.1 },
      wish: { role: "topic", kind: "feature", weight: 4 },
      choice: { role: "topic", kind: "chore", weight: 2.4 },
      vcs: { role: "topic", kind: "chore", weight: 2 },
      broken: { role: "symptom", kind: "bug-fix", weight: 4 },
      misbehaves: { role: "symptom", kind: "bug-fix", weight: 3.3 },
      trouble: { role: "symptom", kind: "bug-fix", weight: 2.1 },
      unsightly: { role: "symptom", kind: "ui", weight: 4.2 },
      working: { role: "symptom", kind: "chore", weight: 3.2 },
      slow: { role: "symptom", kind: "perf", weight: 3.5, mode: "lite" },
      ask: { role: "ask", kind: "question", weight: 5.5 },
      howTo: { role: "ask", kind: "question", weight: 6, mode: "lite" },
      why: { role: "ask", kind: "question", weight: 5, yieldsTo: ["bug-fix", "perf"] },
      anyOf: { role: "ask", kind: "question", weight: 5.5, yieldsTo: ["security-audit"] },
      opener: { role: "opener", kind: "question", weight: 4.5 },
      lead: { role: "lead" },
      polite: { role: "polite" },
      filler: { role: "filler" },
      assent: { role: "assent" },
      aside: { role: "aside" },
      dont: { role: "dont" },
      not: { role: "not" },
      asked: { role: "asked" },
      done: { role: "done" },
      unwanted: { role: "unwanted" },
      inert: { role: "inert" },
      mark: { role: "mark" }
    };
  }
});
function senseOf(text, { start, end, value }) {
  const words = text.slice(start, end);
  if (!NEGATED.test(words) || start === 0 || PERSONS.has(wordBefore(text, start))) return value;
  const next = wordAfter(text, end);
  if (NO_FAULT.test(next)) return value === SENSES.trouble ? SENSES.inert : value;
  const isBe = /^(?:is|are)|esta/.test(words);
  return isBe && !/(?:ing|ed|ndo)$/.test(next) ? value : SENSES.misbehaves;
}
function useOf(text, { end, ending }, expectsRequest, before) {
  if (ending === "ed" || ending === "d") return "past";
  if (ending === "ing" && before?.cue.relays && before.use === "request") return "request";
  if (!expectsRequest || ending !== "") return "mention";
  return PREDICATES.has(wordAfter(text, end)) ? "mention" : "request";
}
function read(text, matches) {
  const hits = [];
  const questions = /* @__PURE__ */ new Set();
  const polite = /* @__PURE__ */ new Set();
  let [clause, sentence, cursor, negatedAt] = [0, 0, 0, -Infinity];
  let expectsRequest = true;
  let negation = null;
  const skipTo = (position) => {
    for (const word of text.slice(cursor, position).split(" ")) {
      if (word === "") continue;
      expectsRequest = word === "," || word === "." || word === "?";
      if (expectsRequest || negation === "not") negation = null;
      if (expectsRequest) clause++;
      if (word === "?") questions.add(sentence);
      if (word === "." || word === "?") sentence++;
    }
  };
  for (const match of matches) {
    const { start, end } = match;
    const sense = senseOf(text, match);
    skipTo(start);
    cursor = end;
    const last = hits.at(-1);
    const justBefore = last?.clause === clause && start - last.end <= 1 ? last : void 0;
    switch (sense.role) {
      case "polite":
      case "lead":
        if (sense.role === "polite") polite.add(sentence);
        expectsRequest = true;
        if (start - negatedAt > 1) negation = null;
        break;
      case "filler":
      case "assent":
        break;
      case "dont":
      case "not":
        negation = sense.role;
        negatedAt = end;
        break;
      case "aside":
        negation ??= "aside";
        break;
      case "asked":
      case "done":
        if (justBefore) justBefore.use = sense.role === "asked" ? "request" : "past";
        break;
      case "unwanted":
        if (justBefore) hits.pop();
        break;
      case "mark":
        questions.add(sentence);
        break;
      case "inert":
        expectsRequest = false;
        break;
      default: {
        const afterSpace = text[start - 1] === " " && isUnspaced(text.charCodeAt(start - 2));
        const code = text.charCodeAt(start);
        if (afterSpace && isUnspaced(code) && code < HANGUL) [expectsRequest, negation] = [true, null];
        const use = useOf(text, match, expectsRequest, justBefore);
        if (sense === SENSES.working && last?.clause === clause && isSubject(last)) hits.pop();
        const heeded = !negation || negation === "aside" && text.startsWith("§§", start);
        if (heeded) hits.push({ cue: sense, words: text.slice(start, end), start, end, clause, sentence, use });
        if (negation === "not") negation = null;
        expectsRequest = false;
      }
    }
  }
  skipTo(text.length);
  for (const number of polite) questions.delete(number);
  return { hits, questions, answers: matches[0]?.start === 0 && matches[0].value.role === "assent" };
}
var HANGUL, PREDICATES, PERSONS, NEGATED, NO_FAULT, wordAfter, wordBefore, isSubject;
var init_grammar = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/grammar.ts"() {
    "use strict";
    init_phrases();
    init_senses();
    HANGUL = 44032;
    PREDICATES = new Set(
      `is are was were has keeps doesnt isnt didnt wont still seems
  fails failed crashes crashed breaks broke hangs throws takes works worked passes passed succeeded`.split(/\s+/)
    );
    PERSONS = new Set("i we you u they just also please pls and but so then really , . ?".split(" "));
    NEGATED = /^(?:(?:do|does|is|are)(?:nt| not)|wont|never|no longer|na?o esta[no]?)$/;
    NO_FAULT = /^(?:matter|need|needed|want|think|know|care|mean|make|have|mind|like|going|required|be)$/;
    wordAfter = (text, end) => text.slice(end + 1, text.indexOf(" ", end + 1));
    wordBefore = (text, start) => text.slice(text.lastIndexOf(" ", start - 2) + 1, start - 1);
    isSubject = ({ cue }) => cue.role === "topic" || cue.role === "symptom";
  }
});
var KIND_MODES, modeOfKind;
var init_kinds = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/kinds.ts"() {
    "use strict";
    KIND_MODES = {
      "security-audit": "ultra",
      migration: "ultra",
      audit: "full",
      review: "full",
      refactor: "full",
      perf: "full",
      design: "full",
      devops: "full",
      "bug-fix": "lite",
      ui: "lite",
      feature: "lite",
      test: "lite",
      docs: "router",
      "refactor-rename": "router",
      question: "router"
    };
    modeOfKind = (kind) => Object.hasOwn(KIND_MODES, kind) ? KIND_MODES[kind] : "lite";
  }
});
var chinese_default;
var init_chinese = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/chinese.ts"() {
    "use strict";
    chinese_default = () => ({
      phrases: {
        fix: "修复, 修正, 修一下, 修好, 修下, 解决, 修復, 解決, 纠正, 修",
        debug: "调试, 排查, 定位问题, 定位原因, 查原因, 找原因, 除錯, 怎么回事, 什么原因, 复现",
        review: `审查, 审核, 评审, 审阅, 评估, 走查, 复查, 審查, 審核, 检查代码, 检查一下代码, 有没有问题, 是否合理,
      有什么问题`,
        audit: "审计, 全面检查, 全面排查, 盘点, 稽核",
        secure: "加固, 渗透测试, 安全审计, 安全审查, 安全检查",
        migrate: "迁移, 升级, 移植, 遷移, 升級, 降级",
        refactor: "重构, 重構, 解耦, 模块化, 重新组织",
        tidy: `整理, 清理, 简化, 精简, 拆分, 拆成, 抽取, 提取, 抽离, 抽成, 封装, 重写, 统一, 复用, 簡化, 合并成,
      合并到一个, 合成一个, 提出来, 移到单独`,
        rename: "重命名, 改名, 更名, 重新命名, 名字改, 名称改, 换个名字",
        optimise: "提速, 加速, 加快, 性能优化, 调优, 压测",
        test: "测试, 測試, 测一下",
        document: "翻译, 记录到, 写入文档, 润色, 翻譯, 整理成文档, 总结成文档",
        deploy: "部署, 发布, 上线, 发版, 打包, 容器化, 發布, 佈署",
        design: "设计, 設計, 构思, 头脑风暴, 讨论",
        plan: "规划, 規劃, 制定计划, 计划一下",
        style: "美化, 居中, 对齐, 置中, 對齊, 重新设计",
        explain: `解释, 说明一下, 讲解, 讲讲, 讲一下, 介绍, 告诉我, 总结, 说说, 梳理, 对比, 解釋, 告訴我, 總結, 详解,
      解读, 讲下, 讲一讲, 解析一下`,
        create: `添加, 增加, 新增, 加上, 加个, 加一个, 加入, 加, 创建, 新建, 实现, 开发, 编写, 写, 生成, 做一个, 做个,
      支持, 集成, 接入, 搭建, 补充, 补, 制定, 建立, 實現, 實作, 開發, 寫, 弄个, 搞个, 加一下, 引入, 对接`,
        change: "修改, 改, 更新, 调整, 替换, 换成, 设置, 配置, 移动, 移到, 放到, 隐藏, 切换, 同步, 調整, 設定",
        remove: "删除, 删掉, 去掉, 移除, 去除, 刪除",
        improve: "优化, 改进, 完善, 改善, 提升, 提高, 增强, 優化, 改進",
        check: "检查, 看看, 看一下, 看下, 查看, 验证, 确认, 核对, 扫描, 檢查",
        handle: "处理, 完成, 进行, 處理",
        find: "查找, 搜索, 找出, 找一下, 列出, 调研, 研究, 了解, 分析, 理解, 熟悉",
        run: "运行, 执行, 启动, 重启, 安装, 跑, 執行, 阅读",
        chore: "提交, 推送, 合并, 回滚, 撤销, 回退, 拉取, 切换到分支, 切换分支",
        security: "安全, 漏洞, 注入攻击, 越权, 攻击, 密钥泄露, 資安, 敏感信息",
        migration: "表结构变更, 迁移脚本, 迁移文件",
        feedback: "审查意见, 评审意见, 代码审查, 这次改动, 我的改动",
        smell: `重复代码, 重复的代码, 冗余, 无用, 没用的, 未使用, 死代码, 可读性, 可维护, 代码结构, 目录结构, 代码质量,
      硬编码, 公共函数`,
        shortcomings: "可以改进的地方, 可以优化的地方, 改进点, 优化点, 改进建议, 优化建议, 不足之处, 潜在问题",
        perf: "性能, 效能, 效率, 速度, 延迟, 内存占用, 瓶颈, 耗时, 更快, 吞吐",
        looks: `样式, 布局, 界面, 颜色, 配色, 字体, 字号, 间距, 边距, 圆角, 阴影, 边框, 动画, 主题, 深色模式, 暗色,
      响应式, 好看, 美观, 排版, 背景色, 大一点, 小一点, 视觉, 移动端, 樣式, 介面, 顏色, 版面, 紧凑, 留白, 透明,
      自适应, 高亮, 风格, 左侧, 右侧, 右上角, 换行, 滚动条, 宽一点, 窄一点, 加宽, 加粗`,
        unsightly: `难看, 太丑, 错位, 遮挡, 重叠, 太大, 太小, 太挤, 太宽, 太窄, 截断, 溢出屏幕, 显示不全, 没对齐,
      没有对齐, 不居中, 超出屏幕, 挡住`,
        widget: `按钮, 页面, 弹窗, 图标, 菜单, 导航栏, 侧边栏, 卡片, 输入框, 首页, 宽度, 高度, 背景, 顶部, 底部, 蓝色,
      红色, 绿色, 按鈕, 頁面`,
        tests: "单元测试, 单测, 测试用例, 集成测试, 覆盖率, 端到端, 單元測試",
        docs: "文档, 注释, 使用说明, 更新日志, 教程, 指南, 手册, 流程图, 架构图, 文章, 文檔, 註解, 說明文件",
        ops: "流水线, 镜像, 运维, 域名, 证书, 持续集成, 生产环境, 反向代理",
        hosting: "容器, 服务器, 伺服器, 环境变量",
        blueprint: "架构, 方案, 原型, 设计稿, 技术选型, 计划, 架構, 数据模型",
        capability: "接口, 选项, 参数, 命令, 字段, 脚本, 函数, 方法, 模块, 工具, 逻辑, 应该",
        novelty: "功能, 新功能, 需求, 特性, 希望, 允许, 可以通过, 可配置",
        wish: "希望能, 希望可以, 我想要, 我需要一个, 需要可以, 需要能, 需要支持, 要能够, 用户可以",
        vcs: "分支, 提交信息",
        broken: `报错, 错误, 出错, 异常, 崩溃, 闪退, 失败, 卡死, 卡住, 白屏, 不工作, 不生效, 没生效, 没有生效, 不起作用,
      没反应, 没有反应, 无法, 不能用, 用不了, 打不开, 不显示, 没有显示, 没显示, 不出来, 连不上, 跑不起来, 不通过,
      不正确, 不正常, 有问题, 还是不行, 死循环, 乱码, 超时, 内存泄漏, 失效, 挂了, 故障, 丢失, 報錯, 錯誤, 失敗, 無法,
      異常, 有問題, 没有任何反应, 没效果, 没有效果, 断开, 没变化, 没有变化, 不见了, 不更新, 没有更新, 没有成功,
      不成功, 不出现, 没有出现, 收不到, 获取不到, 点不了, 进不去, 一直转圈, 报这个, 不符合预期, 重复提交, 还是没,
      仍然, 没有跟着, 没有同步, 没有保存, 没有触发, 没有返回, 没有加载, 不跳转, 不刷新, 不执行, 不响应, 不起来,
      不上去, 不进去, 有误, 出问题, 又出现, 没解决, 没有解决, 还是看不, 还是不能, 还是不对`,
        misbehaves: "看不到, 看不见, 消失, 不一致, 对不上",
        trouble: `问题, 不对, 不行, 不能, 不了, 找不到, 缺少, 奇怪, 警告, 还是, 問題, 为空, 是空的, 不会, 并没有, 却,
      没有被, 冲突`,
        slow: "慢, 卡顿, 很卡, 太卡, 太久, 卡頓",
        ask: `是什么, 什么是, 什么, 啥, 区别, 哪里, 在哪, 哪个, 哪些, 多少, 请问, 你觉得, 你认为, 是怎么, 是如何, 怎么样,
      有没有必要, 什麼, 哪裡, 請問, 会怎样, 有何, 意思, 原理, 作用, 目前是, 现在是`,
        howTo: "怎么, 如何, 怎样, 怎麼",
        why: "为什么, 为啥, 为何, 為什麼",
        lead: "请, 帮我, 帮忙, 麻烦, 给我, 需要, 我想, 我要, 然后, 并且, 并, 只要, 只需, 但是, 直接, 請, 幫我, 别忘了",
        filler: "现在, 先, 再, 继续, 你, 重新, 另外, 接下来, 仔细, 全面, 详细",
        dont: "不要, 不用, 不需要, 无需, 别, 不必, 禁止, 別, 不是让你, 不是要你, 没让你, 先不, 暂时不",
        aside: "我测试, 我测一下, 我自己, 我来测, 我去测, 我先测, 我试试",
        not: "不是, 没有",
        asked: "一下, 下, 吧",
        done: "了, 过, 的, 后, 时, 完, 之后, 好了, 成功",
        mark: "吗, 是否, 是不是, 有没有, 会不会, 要不要, 嗎, 呢",
        inert: `错误处理, 错误提示, 错误信息, 异常处理, 审计日志, 没问题, 没有问题, 没什么, 加载, 更加, 加密, 特别, 分别,
      识别, 级别, 类别, 别的, 请求, 并发, 类型安全, 线程安全, 慢慢, 改动, 大写, 小写, 填写, 按计划, 下载, 下一步,
      开发者, 开发环境, 测试环境, 超时时间, 提交按钮, 提交表单, 搜索框, 配置文件, 设置页, 为了避免, 如有需要, 怎么都,
      不怎么, 写代码`,
        polite: "能不能, 能否, 能帮我, 可以帮我, 可不可以, 你觉得呢, 你怎么看",
        choice: "方案一, 方案二, 方案三, 按方案, 第一种, 第二种, 按你说的, 按照你的",
        working: "测试通过, 可以了, 修好了, 解决了, 正常了",
        assent: "是的, 好的, 同意, 继续吧, 可以的, 没错, 开始吧, 就这样"
      }
    });
  }
});
var english;
var init_english = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/english.ts"() {
    "use strict";
    english = {
      phrases: {
        fix: `fix, repair, resolve, solve, hotfix, bugfix, bug-fix, correct the, correct this, get it working, make it work,
      address the finding, address these, address the following, patch the, patch this, sort this out, sort it out,
      help me resolve, get this working, get it to work, make this work, make them work, unbreak, address the error,
      correct it, correct these, correct them, correct that, correct all`,
        debug: `debug, troubleshoot, diagnose, investigate, reproduce, figure out why, find out why, whats wrong,
      what is wrong, what went wrong, root cause, what is the issue, whats the issue, what is the problem,
      whats the problem, what am i doing wrong, what did i do wrong, track down, find the bug, find the cause,
      find the issue, how can i fix, how do i fix, how to fix, how can we fix, how do we fix, how can i solve,
      how do i solve, how to solve, how can i resolve, how do i resolve, how to resolve, what does this error,
      what is this error, whats this error`,
        review: `review, code-review, re-review, critique, proofread, look over, go over, sanity check, double check,
      double-check, evaluate, assess, second opinion, give feedback, give me feedback`,
        audit: `audit, take stock, health check of, gap analysis, breakdown of, review the entire, review the whole,
      review the codebase, review this codebase, review this repo, review the repo, review this project,
      review the project, analyze the entire, analyze the whole, scan the entire, scan the whole`,
        secure: `harden, pentest, pen test, penetration test, threat model, secure the, secure this, secure our, secure my,
      security audit, security-audit, security review, security scan, sanitize, sanitise`,
        migrate: `migrate, upgrade, downgrade, port to, port the, port this, port it, backfill, switch from,
      bump dependencies, update dependencies, update the dependencies, update deps, update the version, update to,
      bump to, convert from, move from, bump the dependencies, convert to, convert this to, convert it to`,
        refactor: `refactor, re-factor, restructure, reorganize, reorganise, modularize, decouple, deduplicate, dedupe,
      dry up, factor out, rearchitect, split up, split out, extract into, move into`,
        tidy: `clean up, cleanup, clean this, clean it, clean the, tidy, simplify, extract, consolidate, split, organize,
      organise, inline, unify, rewrite, rework, streamline, break up, centralize, standardize, reuse, combine`,
        rename: "rename, re-name, change the name, change its name, better name, rebrand",
        optimise: `optimize, optimise, speed up, speed it up, speed this up, profile the, profile this, benchmark,
      parallelize, memoize`,
        test: "test, retest, mock out",
        document: `document, write up, write down, mention, reword, rephrase, translate, comment the, add comment,
      add a comment, diagram out`,
        deploy: `deploy, redeploy, publish, release, dockerize, containerize, provision, roll out, self-host,
      bump the version, bump version, upload to, do a release, do a new release, cut a release, make a release,
      make a new release`,
        design: "design, architect, brainstorm, sketch, propose, prototype, spec out",
        style: "style, restyle, redesign, center, centre, align, resize, animate, beautify, prettify, recolor",
        explain: `explain, describe, summarize, summarise, tell me, walk me through, help me understand, clarify, remind me,
      teach me, compare, elaborate, eli5, give me an overview, show me where, show me how, explanation,
      give me a summary, give me the steps, talk me through, talk about, break down how`,
        create: `add, create, implement, build, write, make a, make an, make me, develop, introduce, integrate, support,
      scaffold, set up, setup, allow, extend, expose, wire up, hook up, draft, let users, let the user, start a new,
      implement support, let me choose, add support, add functionality, make it possible, give users, give the user`,
        change: `change, update, modify, edit, adjust, tweak, set, make, move, replace, use, switch, put, show, display,
      hide, increase, decrease, reduce, convert, turn, configure, disable, swap, store, save, sort, limit, ensure,
      make sure, give, prevent, return, patch, print, log the, include, prepare, generate, come up with, enable,
      capture, wrap, place, position, add it, add that, add this, add them, add those, add these`,
        remove: "remove, delete, drop, get rid of, strip, prune",
        improve: "improve, enhance, polish, refine, revamp",
        check: `check, look at, look into, take a look, have a look, verify, validate, inspect, examine, scan, go through,
      look for, check if, check whether, see if, re-check, recheck`,
        handle: `handle, address, do a, do an, do the, perform, work on, finish, complete, apply, deal with, take care of,
      respond to, implement this, implement it, implement that, implement these, implement them, implement the plan,
      implement the following, implement phase, implement step, implement option, implement all, implement issue,
      implement the issue, start implementing, write it, add all, add everything`,
        find: "find, search, locate, list, show me, research, look up, explore, analyze, analyse",
        run: `run, rerun, re-run, execute, start, restart, launch, install, open, read, try, proceed with, continue with,
      continue, build it, build and, build the project, build the app, rebuild`,
        chore: `commit, push, pull, merge, rebase, checkout, check out, stash, cherry-pick, squash, amend, revert, undo,
      git, mark, kill, retry, switch to main, switch to master, switch branch, switch back, close the pr,
      close the issue, go with, pick up where, pickup where, stage, tag, spawn, move on, move onto, move to the next,
      roll back, rollback, reapply, relaunch, stop, wait, git add, remember, resume, proceed, carry on, keep going,
      write a commit, write the commit, give me a commit`,
        security: `security, owasp, cve, cve-*, vulnerab*, vuln, xss, csrf, ssrf, idor, rce, sqli, sql injection,
      command injection, prompt injection, path traversal, exploit, insecure, privilege escalation, auth bypass,
      auth boundary, attack surface, attacker, hardcoded secret, leaked secret, leaked key, exposed secret, is secure,
      it secure, this secure, more secure`,
        migration: "migration, schema change, alter table, breaking change, latest version, new column",
        feedback: `pr comment, pr feedback, review comment, review feedback, code review, pr review, reviewer, coderabbit,
      bugbot, copilot comment, comments on the pr, comments on this pr, comments on pr, comments from, nitpick,
      my changes, the diff, this diff, pr review comment, comments on that pr, new comments`,
        smell: `duplicat*, dead code, unused, tech debt, technical debt, code smell, spaghetti, boilerplate, redundant,
      readability, readable, maintainab*, hard to read, helper, separate file, own file, separate module,
      separate function, shared module, magic number, code quality, folder structure, cleaner, simpler, abstraction,
      existing helper, one folder, own module, own class, own function, own component, own package, into a function,
      utility function, overengineer*, over-engineer*, existing function, more organized, deprecate, legacy code`,
        perf: `perf, performance, n+1, latency, throughput, bottleneck, faster, quicker, memory usage, cpu usage,
      bundle size, load time, response time, startup time, optimization, optimisation, profiling, more efficient,
      inefficient, fps, high cpu, too much memory`,
        looks: `ui, ux, css, layout, styling, stylesheet, tailwind, color, colour, font, padding, margin, spacing,
      alignment, centered, responsive, dark mode, light mode, dark theme, theme, animation, hover, border, gradient,
      opacity, z-index, flexbox, typography, rounded, bold, wider, narrower, taller, darker, lighter, prettier,
      beautiful, look better, look nicer, look good, look nice, look modern, whitespace between, contrast, on mobile,
      background image, look and feel, visually, §looks, box shadow, drop shadow, width, height, wide, more modern,
      grid, font size, text size, full width, full screen, fullscreen, rounded corner, to the left, to the right,
      on the left, on the right, top right, top left, bottom right, bottom left, side by side, background color,
      more prominent, thinner, thicker, transparent, small screen, mobile view, small phone, bigger, larger, smaller`,
        widget: `button, modal, dialog, sidebar, navbar, header, footer, menu, dropdown, icon, logo, tooltip, card, tab,
      page, homepage, screen, banner, badge, panel, popup, toast, spinner, scroll, scrollbar, background, label, hero,
      chart, checkbox, toolbar, visible, corner, blue, red, green, gray, grey, white, black, orange, yellow, purple,
      placeholder, landing page, tui`,
        tests: `tests, unit test, integration test, e2e, end-to-end test, regression test, smoke test, test case,
      test suite, coverage, pytest, jest, vitest, playwright, cypress, phpunit, rspec, junit, tdd, assertion, fixture,
      uat, smoketest, failing test for`,
        docs: `docs, doc, documentation, readme, changelog, docstring, jsdoc, javadoc, release notes, guide, tutorial, wiki,
      adr, diagram, markdown, blog post, article, code comment, inline comment, write-up, wording, §docs, changeset,
      planning document, a document, a summary, detailed summary, comprehensive summary, a report`,
        ops: `docker, dockerfile, kubernetes, k8s, helm, terraform, ansible, ci, cicd, github action, gh action,
      github workflow, gh workflow, ci pipeline, jenkins, nginx, deployment, devops, infra, infrastructure, systemd,
      vercel, netlify, heroku, cloudflare, aws, gcp, ec2, dns, ssl, vps, pypi, grafana, prometheus, load balancer,
      reverse proxy, new release, a release, homebrew, dependabot, pre-commit, to production, to prod, to staging, §ops,
      github actions, docker compose, docker image, ci job, ci workflow, release workflow, release script,
      release process, wrangler, railway, caddy, traefik, cloudfront, azure, cloud run`,
        blueprint: `architecture, mockup, mock-up, wireframe, figma, data model, system design, a plan, roadmap, proposal,
      rfc, prd, a spec, design system`,
        capability: `option, flag, command, endpoint, api, field, parameter, setting, function, method, script, filter,
      tool, plugin, support for, logging, validation, route, hook, component, mode, way to, error handling`,
        wish: `would be nice, would be great, would be cool, i want a, i want an, i need a, we need a, id like a,
      like to have, want to have, should also, should have, should show, i want it to, is it possible to,
      should be able to, i want users, users should be able, user should be able, i would like a, i want to be able,
      we want a, i would like to have, id like to have`,
        vcs: `branch, pr, pull request, a commit, commit message, worktree, an issue for, github issue, ticket, dev server,
      git commit, linear issue, jira, commits, the commit, new branch, feature branch, this branch to, worktrees,
      an issue, new issue, the issue for, a tag, todo, to-do, task list, subagent, sub-agent, pr description, pr title,
      repo for`,
        broken: `bug, buggy, error, crash, broken, broke, fail, failure, exception, regression, segfault, panic,
      stack trace, traceback, not work, doesnt work, does not work, dont work, do not work, didnt work, did not work,
      isnt working, wont work, no longer work, stopped working, nothing happens, does nothing, hang, freeze, frozen,
      infinite loop, deadlock, race condition, memory leak, flaky, glitch, not loading, not showing, not updating,
      not rendering, not saving, not responding, not displaying, not appearing, not being, not passing, dont pass,
      doesnt load, wont load, wont start, doesnt show, doesnt compile, blank page, blank screen, white screen,
      times out, timing out, timed out, a 400, 401, 403, 404, a 500, returns 500, 502, 503, 504, unauthorized,
      permission denied, connection refused, not found, same issue, same problem, this issue, having issues,
      having trouble, still getting, still seeing, disappear, corrupt, doesnt seem to, not getting, not triggering,
      not firing, goes wrong, is wrong, are wrong, not correct, still not, not rendered, not displayed, not shown,
      not set, not saved, not called, not applied, not correctly, not properly, isnt showing, isnt being, not running,
      not happening, not updated, not visible, not there, not fetched, not loaded, not triggered, not recognized,
      not defined, not opening, not starting, not sending, not returning, isnt loading, arent working, arent showing,
      doesnt appear, doesnt open, doesnt update, doesnt save, doesnt start, doesnt run, doesnt render, doesnt respond,
      doesnt do anything, does not show, does not load, does not appear, does not open, does not update, does not start,
      wont open, wont build, wont compile, wont run, cant log in, cant login, is blank, still broken, still doesnt,
      still cant, still the same, same error, persists, bugged, non-functional, uncaught, unhandled, found issue,
      found an issue, found a problem, theres an issue, there is an issue, theres a problem, there is a problem,
      one issue, another issue, have an issue, have a problem, running into, nothing happened, nothing shows,
      internal server error, keeps resetting, is breaking, it breaks, get 500, getting 500, 500 error, 400 error,
      shows nan, keeps getting, keep getting`,
        trouble: `issue, problem, wrong, incorrect, incorrectly, unexpected, weird, strange, missing, undefined, nan, throw,
      cant, cannot, unable to, doesnt, does not, didnt, wont, isnt, is not, arent, no longer, i get, im getting,
      i am getting, i got, dont see, do not see, supposed to, warning, flicker, mismatch, invalid, is still, it still,
      even though, instead it, but it, but nothing, stuck, cant see, but i, but the, but when, when i, not able to,
      nothing, reset, wasnt, did not, are not, should be, still, is empty, blank, lost`,
        slow: `slow, slower, slowly, slowness, sluggish, lag, laggy, takes forever, takes too long, taking too long,
      takes ages, taking so long, take so long, takes a long time`,
        ask: `what is, whats, what are, what does, what do, what happens, what would, what should, how does, how is,
      how are, how many, how much, where is, where are, where do, where does, which one, difference between,
      do you think, your thoughts, your opinion, pros and cons, im curious, i wonder, wondering, i dont understand,
      do you know, is there a, are you sure, should i, should we, do i need, do we need, do we have, need to figure out,
      dont fully understand, want to understand, trying to understand, want to know, like to know, what do i,
      does it make sense, what about, what if, which of, is it possible, am i right, is it better, would it be better,
      whats the best, what is the best, can you tell, is that correct, is that right, is this correct, just curious,
      i want to know, need to know, not sure how, not sure what, not sure why`,
        howTo: "how do i, how can i, how should i, how would i, how do we, how can we, how do you, how to, best way to",
        why: "why, how come, what causes, what is causing, whats causing, is there a reason, any reason",
        opener: `what, how, where, which, who, when do, when does, when is, is, are, was, were, does, did, do you, do we,
      do i, do they, do all, can i, could i, will it, will this, will that, would it, would this, would that, have you,
      have we, should it, should this, should the, any idea, isnt it, isnt that, are you able, has the, has it,
      has this, has there, have there, should, shouldnt it, shouldnt we, shouldnt the, doesnt it, doesnt that,
      didnt you, dont we, am i, will the, would the, can it, can this, when should, can you see`,
        lead: `please, pls, plz, lets, let us, need to, needs to, want to, like to, have to, you to, we should, you should,
      we must, help me, help us, try to, go ahead, time to, dont forget to, and, then, but, just, instead,
      your task is to, goal is to, feel free to, how about, why dont you, why not, going to, find a way to,
      id like you to, want you to, looking to, like your help, need your help, happy to, what do you think ?,
      any ideas ?, any idea ?, thoughts ?, makes sense ?, make sense ?, ok ?, okay ?, yes ?, need you to,
      your job is to, i need, we need, tell me what you think, let me know what you think`,
        filler: `ok, okay, great, good, cool, nice, perfect, thanks, now, also, so, first, next, finally, actually, maybe,
      quickly, carefully, thoroughly, fully, simply, kindly, hey, hi, alright, well, hmm, oh, go, claude, only, again,
      help, right, anyway, ultrathink, btw, ah, ahh, um, hello, yo, awesome, excellent, still need to, really, probably,
      definitely`,
        dont: `dont, do not, no need, never, without, not to, instead of, rather than, skip, shouldnt, should not, avoid,
      not asking, dont want to, do not want to, dont need to, do not need to, dont have to, dont want you to,
      forget about, not asking for, no need to, no need for, dont need, do not need, before you, stop trying to`,
        not: "no, not, not a, not an, no more, isnt a, is not a",
        inert: `error message, error boundary, error page, error code, error state, bug report, audit log, audit trail,
      question mark, no problem, design pattern, use case, as planned, the plan, this plan, make sense, makes sense,
      well done, the following, error log, error logging, error case, error response, error type, on error, on failure,
      bug tracker, test data, test user, test account, test file, a test run, upgrade button, good question,
      the question, this question, that question, your question, any question, clarifying question, open question,
      follow up, follow-up, your plan, implementation plan, the fix, this fix, that fix, your fix, the review,
      this review, let me know, make sure to, right now, write code, write any code, write the code, stack overflow,
      cors, hanging out, hang on, align with, to the point, in the background, one more thing, feel free, bigger than,
      larger than, smaller than, ill get, i get it, i got it`,
        polite: `can you, could you, would you, will you, can u, can we, could we, do you want to, do you think you can,
      how are you, whats up, are you there, are you still, are you ready, do you understand`,
        working: `tests pass, tests are passing, tests passed, works now, it works, that worked, all green, is fixed,
      ship it, lgtm, no error, no more error, without error, error is gone, errors are gone, is working, are working,
      works fine, works great, now works, successful, successfully, i fixed, ive fixed, i have fixed, already fixed,
      is done, all good, are passing, is gone, are gone, went away, looks good, looks great, looks perfect, looks fine,
      is resolved, is solved, are fixed, that looks good`,
        choice: `option 1, option 2, option 3, option a, option b, first option, second option, first one, second one,
      first approach, second approach, that approach, your suggestion, your recommendation`,
        query: "question",
        assent: "yes, yeah, yep, yup, sure, agreed, correct ., exactly, approved, sounds good",
        plan: "plan, plan out, plan for, start planning, make a plan for, create a plan for, write a plan for",
        hosting: "container, yml, yaml, env var, environment variable, cron, gitignore, workflow file, staging, gha",
        shortcomings: `improvements, possible improvement, potential improvement, room for improvement,
      areas for improvement, areas of improvement, weakness, weak spot, inconsistencies, anti-pattern, bad practice,
      what can be improved, what could be improved`,
        unsightly: `misaligned, not aligned, not centered, not centred, off-center, off center, overflow, overlap, cut off,
      clipped, cramped, barely visible, hard to see, too small, too big, too wide, too narrow, too tall, too dark,
      too bright, ugly, looks bad, looks off, looks weird, looks outdated, looks terrible, looks awful, not responsive,
      squished`,
        aside: `following, according to, based on, as per, as described in, as specified in, as defined in, in line with,
      keeping in mind, keep in mind, make sure to follow, follow, refer to, similar to, same as, for reference, so that,
      in case, to avoid, unless, if needed, if there are, if there is, if any, if you, if it, if they, i will, ill,
      let me, im going to, i am going to, i like, i love, love the, we use, we are using, ignore, that fixed,
      this fixed, that solved, thanks for, thank you for`,
        novelty: "feature, functionality, new feature, ability to, be able to",
        anyOf: "are there any, is there any, do you see any, is this vulnerable"
      }
    };
  }
});
var each, verbs, FAILS_TO, rewrite, french_default;
var init_french = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/french.ts"() {
    "use strict";
    each = (list, forms) => list.split(/,\s+/).map(forms).join(", ");
    verbs = (stems) => each(stems, (stem) => `${stem}e, ${stem}es, ${stem}er, ${stem}ez, ${stem}ons`);
    FAILS_TO = `marche, marchent, fonctionne, fonctionnent, s affiche, s affichent, apparait, apparaissent, charge,
  chargent, demarre, compile, build, repond, passe, passent, s ouvre, se ferme, se lance, s enregistre, sauvegarde,
  se met, se connecte, s envoie, s applique, se declenche, remonte, renvoie, reagit, detecte, reconnait`;
    rewrite = (text) => text.replace(/(?<=[a-z])-(?=[a-z])/g, " ").replace(/ (?:toujours|encore|vraiment|absolument|meme|juste)(?= (?:pas|plus|rien) )/g, "").replace(/(?<!\S)ne? ((?:[a-z]{1,20} ){1,2}?)(?:plus|jamais) /g, "$1pas ").replace(/(?<!\S)ne? (?!pas |rien )/g, "");
    french_default = () => ({
      rewrite,
      phrases: {
        fix: `${verbs("corrig, repar")}, corrigeons, resous, resoudre, resolvez, fixe, fixer, regle le probleme,
      regler le probleme, regle ce, regler ce`,
        debug: `${verbs("debogu, debugg, debugu, diagnostiqu, investigu")}, trouve la cause, trouver la cause,
      ce qui va pas, qu est ce qui va pas, ce qui cloche, d ou vient le probleme`,
        review: `${verbs("evalu")}, relis, relire, relisez, relecture, revue, passe en revue, passer en revue,
      fais une review, fais une revue, passes en revue`,
        audit: `${verbs("audit")}, etat des lieux, analyse complete`,
        secure: `${verbs("securis")}, audit de securite, audit securite, revue de securite, test d intrusion`,
        migrate: `${verbs("migr")}, montee de version, mets a jour les dependances, mettre a jour les dependances`,
        refactor: `${verbs("refactoris, refactor, restructur, reorganis, factoris, decoupl, modularis, mutualis")},
      refacto, refactorisation`,
        tidy: `${verbs("simplifi, decoup, separ, scind, unifi, regroup, centralis")}, nettoie, nettoyer, nettoyez,
      extrais, extraire, reecris, reecrire, fais le menage`,
        rename: `${verbs("renomm, rebaptis")}, change le nom, changer le nom`,
        optimise: `${verbs("optimis, acceler, parallelis")}`,
        test: "teste, tester, testez",
        document: `${verbs("document, reformul")}, traduis, traduire, commente le code, commenter le code`,
        deploy: `${verbs("dockeris, conteneuris, publi")}, deploie, deployer, deployez, redeploie, redeployer,
      mets en prod*, mettre en prod*, mise en prod*, mets en ligne, mettre en ligne`,
        design: "concois, concevoir, concevez, modelise, modeliser",
        plan: "planifie, planifier, fais un plan pour, prepare un plan pour",
        style: `${verbs("align, stylis, agrand, redimensionn, embell")}, centrer, agrandis, agrandir, embellis, embellir,
      refais le design, refaire le design, refonte visuelle`,
        explain: `${verbs("expliqu, compar")}, dis moi, dites moi, me dire, decris, decrire, resume moi, me resumer,
      aide moi a comprendre`,
        create: `${verbs("ajout, rajout, cre, implement, gener, developp, integr, redig, prepar, activ")}, ecris, ecrire,
      ecrivez, construis, construire, mets en place, met en place, mettre en place, fais un, fais une, faire un,
      faire une, fais moi un, fais moi une, permets, permettre, inclus, inclure, fais en sorte, faire en sorte`,
        change: `${verbs("modifi, ajust, adapt, utilis, configur, masqu, augment, diminu, desactiv, deplac, remplac")}, changer,
      changez, mets, met, mettre, mettez, mets a jour, met a jour, mettre a jour, mettez a jour, actualise, affiche,
      afficher, reduis, reduire, rends, rendre, complete, cache le, cache la, cache les, cacher`,
        remove: `${verbs("supprim, enlev, retir, effac")}, vire, virer`,
        improve: verbs("amelior, peaufin, retravaill"),
        check: `${verbs("verifi, regard, control, inspect, examin")}, jette un oeil, jeter un oeil`,
        handle: `${verbs("appliqu, trait, termin, propos")}, occupe toi, prends en compte`,
        find: `${verbs("cherch, trouv, analys, explor, identifi")}, liste moi, lister, montre moi`,
        run: `${verbs("lanc, relanc, execut, demarr, redemarr, install")}, lis, lire, ouvre, ouvrir, continuer, reprends,
      essaie, essaye, reessaie`,
        chore: `${verbs("commit, committ, pouss, push, fusionn, annul")}, merger, fais un commit, faire un commit,
      fais le commit, fais un push, fais une pr, reviens en arriere`,
        security: "securite, faille*, vulnerabilite*, injection sql, fuite de donnees, attaquant*",
        migration: "changement de schema, derniere version",
        feedback: `revue de code, commentaires de la pr, retours de la pr, retours de review, mes modifications,
      mes changements, mes modifs`,
        smell: `dupliqu*, code mort, inutilise*, non utilise*, redondan*, lisibilite, maintenab*, dette technique,
      fichier separe, fichier a part, qualite du code`,
        shortcomings: `ameliorations possibles, axes d amelioration, pistes d amelioration, points faibles,
      mauvaises pratiques, incoherences`,
        perf: `plus rapide*, plus vite, vitesse, latence, temps de chargement, temps de reponse, goulot*,
      consommation memoire, trop de memoire`,
        looks: `mise en page, couleur*, police, polices, marge, marges, espacement*, alignement, mode sombre,
      theme sombre, bordure*, ombre, arrondi*, degrade, en gras, joli*, plus beau, plus belle, plus grand*,
      plus petit*, plus gros*, plus large*, apparence, visuel*, esthetique, sur mobile, a gauche, a droite, le design,
      du design, au survol, ergonomi*`,
        unsightly: `moche, trop grand*, trop petit*, trop large*, trop gros*, deborde*, depasse de, chevauch*, superpos*,
      decale*, mal aligne*, mal centre*, pas aligne*, pas centre*, illisible*, tronque*`,
        widget: `bouton*, ecran*, icone*, carte, onglet*, fenetre, modale, barre, en tete, pied de page, largeur, hauteur,
      fond, arriere plan, bleu*, rouge, vert, gris, accueil, taille`,
        tests: `tests unitaires, test unitaire, tests d integration, test d integration, cas de test, couverture,
      tests de non regression, test de non regression`,
        docs: "commentaires, tutoriel, diagramme*, notes de version, mode d emploi, manuel d",
        ops: `deploiement*, conteneur docker, image docker, integration continue, en production, en prod, certificat*,
      nom de domaine`,
        hosting: "conteneur*, hebergement, variables d environnement",
        blueprint: "maquette*, modele de donnees, cahier des charges, conception, specification*",
        capability: "commande*, fonction, champ, champs, parametre*, filtre*, gestion des erreurs, gestion d erreur*",
        novelty: "fonctionnalite*, possibilite de, possibilite d, puisse, puissent",
        wish: `aimerais pouvoir, voudrais pouvoir, veux pouvoir, doit pouvoir, je veux un, je veux une, je voudrais un,
      je voudrais une, j aimerais un, j aimerais une, j aimerais avoir, il me faut un, il me faut une, il faudrait un,
      il faudrait une, faudrait pouvoir, doivent pouvoir, devrait pouvoir, il faudrait pouvoir, il faut pouvoir`,
        vcs: "branche*, message de commit",
        broken: `${each(FAILS_TO, (verb) => `${verb} pas`)}, ca marche pas, ca marche plus, marche plus, fonctionne plus, erreur*, bogue*, bugue*, beug*,
      plante, plantent, plantage*, crashe, echoue*, echec*, casse, cassee, se passe rien, rien se passe, fait rien,
      rien s affiche, page blanche, ecran blanc, ecran noir, boucle infinie, fuite memoire, fuite de memoire,
      reste bloque*, se fige, meme probleme, meme souci, probleme persiste, pas pris en compte, pas prise en compte,
      pas affiche*, pas enregistre*, pas mis a jour, pas mise a jour, tourne en boucle, tourne dans le vide,
      voit rien, vois rien, affiche rien, change rien, rien change, toujours pareil`,
        misbehaves: "se voit pas, se fait pas, est pas visible, dispar*",
        trouble: `probleme*, souci, soucis, incorrecte*, mauvais*, faux, fausse*, manque, manquant*, bizarre*,
      impossible de, arrive pas, peux pas, vois pas, trouve pas, introuvable*, pas bon, pas le bon, pas la bonne,
      alors que, deux fois, en double`,
        slow: "lent, lente*, lenteur*, rame, prend trop de temps, met trop de temps, met du temps, une eternite",
        ask: `c est quoi, qu est ce que, qu est ce qu, qu est ce qui, a quoi sert, a quoi servent, a quoi ca sert,
      que fait, que signifie, veut dire, comment marche, comment fonctionne*, comment ca marche, quel est, quelle est,
      quels sont, quelles sont, ou est, ou sont, ou se trouve*, difference entre, que penses tu, a ton avis,
      je me demande, vaut mieux, vaut il mieux`,
        howTo: "comment faire, comment je, comment on, comment puis je, comment peut on, comment est ce",
        why: "pourquoi, comment ca se fait, comment se fait il",
        opener: `comment, quel, quelle, quels, quelles, combien, est ce que, est ce qu, est il, est elle, y a t il, faut il,
      dois je`,
        lead: `s il te plait, s il vous plait, stp, svp, merci de, merci d, veuillez, il faut, il faudrait, faut, faudrait,
      je veux, je voudrais, j aimerais, je souhaite, que tu, on va, tu vas, tu dois, on doit, aide moi a, et, puis,
      ensuite, mais, juste, oublie pas de, oublie pas d, essaie de, pense a`,
        filler: `bon, super, parfait, merci, maintenant, aussi, alors, donc, d abord, enfin, salut, bonjour, me, m, moi,
      le, l, les, y, egalement`,
        dont: "ne pas, ne rien, pas besoin, inutile de, pas la peine, sans, veux pas, demande pas, au lieu de, plutot que",
        aside: `selon, en suivant, d apres, en te basant sur, conformement, en respectant, pour eviter, si besoin,
      si necessaire, au cas ou, je vais, je m occupe, je m en occupe, je teste, je ferai`,
        not: "pas de, pas d, pas un, pas une, plus d, aucun, aucune, j ai, tu as, t as, on a, a ete, deja, viens de",
        unwanted: "pas, rien",
        inert: `message d erreur, messages d erreur, page d erreur, pas de souci*, pas de probleme, pourquoi pas,
      ca marche, font, article, car, la casse, le plan, ce plan, ci, pour l instant, la mention, une mention`,
        polite: `peux tu, tu peux, pourrais tu, tu pourrais, pouvez vous, pourriez vous, est ce que tu peux,
      est ce que tu pourrais, on peut, on pourrait, peut on, comment ca va, comment vas tu, comment tu vas,
      qu en penses tu, tu en penses quoi`,
        working: `ca marche maintenant, ca fonctionne maintenant, ca fonctionne bien, ca marche bien, c est bon,
      tout fonctionne, tout marche, tests passent, c est regle, c est corrige, c est fait`,
        choice: "premiere option, deuxieme option, premiere solution, deuxieme solution, ta proposition",
        assent: "oui, ouais, d accord, vas y, allez y, allons y, ca me va, ok vas y"
      }
    });
  }
});
function requestForms(infinitive) {
  const stem = infinitive.replace(/e?n$/, "");
  return `${infinitive}, ${stem}, ${stem}e`;
}
function reorder(clause) {
  const words = clause.trim().split(" ");
  const last = words.at(-1) ?? "";
  const stem = PARTICLES.has(last) ? words.findIndex((word) => SEPARABLE_STEM.test(word)) : -1;
  if (stem >= 0) words[stem] = `${words.pop()}${words[stem]}`;
  const failing = words.includes("nicht") ? words.find((word) => FAILING.has(word)) : void 0;
  if (failing)
    return words.flatMap((word) => word === "nicht" ? [] : word === failing ? [word, "nicht"] : word).join(" ");
  const requestsAtEnd = INFINITIVES.has(last) && !words.some((word) => NO_REQUEST.has(word));
  return (requestsAtEnd ? [last, ...words.slice(0, -1)] : words).join(" ");
}
function phrases() {
  const all = { ...PHRASES };
  for (const [sense, list] of Object.entries(VERBS)) {
    all[sense] = [...items(list).map(requestForms), all[sense] ?? []].flat().join(", ");
  }
  return Object.fromEntries(Object.entries(all).map(([sense, list]) => [sense, spellings(list)]));
}
var items, withoutDots, spellings, wordSet, VERBS, FAILS_TO2, PHRASES, COMPOUND_HEAD, PARTICLES, SEPARABLE_STEM, NO_REQUEST, FAILING, INFINITIVES, rewrite2, german_default;
var init_german = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/german.ts"() {
    "use strict";
    items = (list) => list.split(/,\s+/);
    withoutDots = (text) => text.normalize("NFD").replaceAll("̈", "");
    spellings = (list) => items(list).map((item) => /[äöü]/.test(item) ? `${withoutDots(item)}, ${withoutDots(item.replace(/[äöü]/g, "$&e"))}` : item).join(", ");
    wordSet = (list) => new Set(items(spellings(list)));
    VERBS = {
      fix: "beheben, reparieren, korrigieren, fixen, lösen",
      debug: "debuggen, diagnostizieren, reproduzieren",
      review: "reviewen, bewerten, begutachten, beurteilen, gegenlesen",
      audit: "auditieren",
      secure: "absichern, härten",
      migrate: "migrieren, portieren, upgraden, umsteigen",
      refactor: "refaktorieren, refaktorisieren, refactoren, refactorn, umstrukturieren, entkoppeln, modularisieren",
      tidy: `aufräumen, vereinfachen, auslagern, aufteilen, extrahieren, bereinigen, vereinheitlichen, umschreiben,
    zusammenlegen`,
      rename: "umbenennen",
      optimise: "optimieren, beschleunigen, parallelisieren",
      test: "testen",
      document: "dokumentieren, kommentieren, übersetzen, umformulieren, festhalten",
      deploy: "deployen, veröffentlichen, ausrollen, releasen, dockerisieren, containerisieren",
      design: "entwerfen, konzipieren, skizzieren, modellieren",
      style: "zentrieren, ausrichten, stylen, verschönern, gestalten, umgestalten, vergrössern, verkleinern",
      explain: "erklären, erläutern, beschreiben, vergleichen, zusammenfassen",
      create: `hinzufügen, einfügen, erstellen, implementieren, bauen, einbauen, schreiben, anlegen, ergänzen, erweitern,
    generieren, erzeugen, entwickeln, integrieren, einrichten, aufsetzen, einbinden, ermöglichen, programmieren`,
      change: `ändern, anpassen, aktualisieren, ersetzen, verschieben, machen, setzen, verwenden, nutzen, konfigurieren,
    anzeigen, ausblenden, erhöhen, reduzieren, verringern, umstellen, umbauen, tauschen, updaten`,
      remove: "entfernen, löschen",
      improve: "verbessern, überarbeiten",
      check: "prüfen, überprüfen, checken, kontrollieren, anschauen, ansehen, angucken, schauen, untersuchen",
      handle: "umsetzen, durchführen, erledigen, abarbeiten, vorschlagen",
      plan: "planen",
      find: "finden, suchen, analysieren, auflisten, recherchieren",
      run: "ausführen, starten, neustarten, installieren, lesen, öffnen, weitermachen, fortfahren, versuchen",
      chore: "committen, commiten, pushen, mergen, pullen, rebasen, zurücksetzen, einchecken"
    };
    FAILS_TO2 = `funktioniert, funktionieren, klappt, geht, gehen, läuft, laufen, lädt, startet, kompiliert, baut,
  reagiert, öffnet, speichert, erscheint, greift, stimmt, stimmen, angezeigt, geladen, gespeichert, aktualisiert,
  übernommen, erkannt, gesendet, verschickt, anzeigt, ankommt, ankommen`;
    PHRASES = {
      debug: "woran liegt, finde die ursache, was ist falsch, was läuft falsch, was stimmt nicht",
      review: "mach ein review, drüber schauen, drüberschauen, schau drüber",
      audit: "bestandsaufnahme",
      secure: "sicherheitsaudit, sicherheitsprüfung, sicherheitscheck, sicherheitsanalyse, penetrationstest",
      migrate: "aktualisiere die abhängigkeiten, aktualisieren die abhängigkeiten",
      rename: "ändere den namen, umbenennung",
      design: "entwirf",
      explain: "sag mir, sagen mir, mir sagen, hilf mir zu verstehen",
      create: "sorg dafür, sorge dafür",
      check: "sieh, ansieh, guck",
      find: "zeig mir, zeige mir",
      run: "lies, mach weiter, weiter",
      chore: "rückgängig, mach einen commit, mach ein commit",
      security: "sicherheit, sicherheitsl*, sicherheitsrisik*, schwachstelle*, angreifer*, angriff*, unsichere*",
      migration: "migrationen, schemaänderung*, neueste version",
      feedback: "meine änderungen, review kommentare, pr kommentare, anmerkungen",
      smell: `doppelten code, doppelter code, duplikat*, duplizier*, toten code, toter code, ungenutzt*, unbenutzt*,
    lesbarkeit, lesbarer, wartbar*, eigene datei, eigene funktion, eigene klasse, codequalität, ordnerstruktur`,
      shortcomings: "verbesserungsmöglichkeiten, verbesserungsvorschläge, verbesserungspotenzial, inkonsistenzen",
      perf: "schneller, geschwindigkeit, ladezeit*, antwortzeit*, latenz, speicherverbrauch, engpass, performant*",
      looks: `farbe, farben, farblich*, schrift, schriftart*, schriftgrösse, abstand, abstände, ausrichtung, rahmen,
    schatten, abgerundet*, dunkelmodus, darkmode, oberfläche, aussehen, optik, optisch*, hübsch*, schöner, grösser,
    kleiner, breiter, schmaler, dunkler, heller, mittig, zentriert, bündig, auf dem handy, mobile ansicht,
    mobilen ansicht, nach links, nach rechts, das design, animationen`,
      unsightly: `hässlich*, zu gross, zu klein, zu breit, zu schmal, überlapp*, abgeschnitten, verrutscht, ragt,
    nicht zentriert, nicht mittig, kaum lesbar`,
      widget: `knopf, schaltfläche*, seite, startseite, bildschirm, menü, fenster, leiste, kachel*, karte, kopfzeile,
    fusszeile, breite, höhe, hintergrund, blau, rot, grün, grau`,
      tests: "testfall, testfälle, testabdeckung, unittest, integrationstest, regressionstest",
      docs: "doku, dokumentation, anleitung*, kommentare, handbuch, diagramm*, änderungsprotokoll",
      ops: "infrastruktur, zertifikat*, auf produktion, in produktion, bereitstellung",
      hosting: "umgebungsvariable*",
      blueprint: "architektur, konzept, entwurf, datenmodell, spezifikation",
      capability: "funktion, befehl, feld, endpunkt*, einstellung*, skript, fehlerbehandlung",
      novelty: "funktionalität, neue funktion, möglichkeit",
      wish: `hätte gern*, ich brauche ein*, wir brauchen ein*, ich möchte ein*, soll man, sollen nutzer, möglich sein,
    wäre cool, wäre schön, ich möchte dass nutzer, ich möchte dass man, ich möchte dass benutzer, sollen benutzer,
    sollen user`,
      vcs: "commit nachricht",
      broken: `${items(FAILS_TO2).join(" nicht, ")} nicht, fehler, fehlern, fehlermeldung, fehlerhaft*, fehlgeschlagen,
    fehlschl*, kaputt, defekt, absturz, abstürz*, abgestürzt, crasht, hängt, einfriert, passiert nichts,
    nichts passiert, tut sich nichts, weisse seite, leere seite, endlosschleife, speicherleck, gleiche problem,
    selbe problem, abbricht, spinnt`,
      misbehaves: "verschwind*, verschwunden, lässt sich nicht, nicht richtig, nicht korrekt",
      trouble: `probleme, falsch*, fehlt, fehlen, komisch*, seltsam*, kann nicht, nicht mehr, immer noch, obwohl, doppelt,
    leer, warnung*, nicht gefunden`,
      slow: "langsam*, träge, ruckelt, zu lange, ewig, sehr lange",
      ask: `was ist, was sind, was macht, was bedeutet, was passiert, wie funktionier*, wofür, wozu, wo ist, wo sind,
    wo wird, wo werden, wo finde, wo liegt, unterschied zwischen, was hältst du, eine frage, kurze frage, frage mich,
    ist es möglich, ist es sinnvoll, was meinst du, was denkst du`,
      howTo: "wie kann ich, wie kann man, wie können wir, wie mache ich, wie bekomme ich",
      why: "warum, wieso, weshalb",
      opener: "wie, wo, wer, wann, welche*, gibt es, ist, sind, wird, werden, brauchen wir, muss ich, kann man, hast du",
      lead: `bitte, lass uns, und, dann, danach, aber, sondern, nur, einfach, vergiss nicht, was meinst du ?,
    was denkst du ?`,
      filler: "jetzt, nun, auch, noch, mal, zuerst, gut, super, danke, perfekt, hallo, nochmal, mir, ausserdem",
      dont: "ohne, nichts, bitte nicht, auf keinen fall, statt, anstatt, niemals",
      aside: `gemäss, laut, basierend auf, anhand, halte dich an, falls nötig, wenn nötig, bei bedarf, ich werde,
    werde ich, ich teste, teste ich, mache ich selbst`,
      not: "kein, keine, keinen",
      unwanted: "nicht",
      inert: `fehlerseite, fehlerfrei, kein problem, wie besprochen, wie geplant, wie gesagt, wie vorgeschlagen,
    warum nicht, den plan, der plan, die, war, will`,
      polite: "kannst du, könntest du, würdest du, können sie, können wir, magst du, wie geht es dir, wie gehts",
      working: `funktioniert jetzt, jetzt funktioniert, geht jetzt, läuft jetzt, läuft wieder, hat geklappt,
    hat funktioniert, sieht gut aus, ist behoben, sind grün`,
      choice: "erste option, zweite option, erste variante, zweite variante, variante a, variante b, dein vorschlag",
      assent: "ja, jo, genau, passt, einverstanden, leg los, mach das, gerne"
    };
    COMPOUND_HEAD = /(?<=[a-z]{4})(?<!start|fehler)(fehler|tests|dokumentation|farben?|buttons?|seite|funktion|migration|layout|problem) /g;
    PARTICLES = wordSet("hinzu, auf, um, ein, aus, an, ab, zusammen, durch, fest, fehl, vor, zurück, fort");
    SEPARABLE_STEM = /^(?:fue?g|bau|rae?um|benenn|lager|teil|pass|leg|richt|fue?hr|schau|sieh|guck|fass|stell|schreib|zeig|blend|setz|stue?rz|schlae?g|roll|sicher|strukturier|bind|halt|list|komm|frier|brich|fahr|formulier|gestalt)(?:e|t|en)?$/;
    NO_REQUEST = wordSet(`nicht, nichts, kein, keine, keinen, ohne, wie, was, wo, warum, wieso, welche, ob, wenn, weil,
  dass, damit, beim, zum, vom, dem, man, kann, werde, muss, soll`);
    FAILING = wordSet(FAILS_TO2);
    INFINITIVES = wordSet(Object.values(VERBS).join(", "));
    rewrite2 = (text) => `${text.replace(/(?<=[a-z§]) ?-(?=[a-z])/g, " ").replace(/(?<=moe?chte) ,(?= dass )/g, "").replace(COMPOUND_HEAD, " $1 ").split(/([,.?]|(?<!\S)(?:und|aber|sondern)(?!\S))/).map(reorder).filter(Boolean).join(" ")} `;
    german_default = () => ({
      rewrite: rewrite2,
      phrases: phrases()
    });
  }
});
var japanese_default;
var init_japanese = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/japanese.ts"() {
    "use strict";
    japanese_default = () => ({
      phrases: {
        fix: "直して, 直す, 直したい, なおして, 修復, 解決, 解消, バグ修正, 修正",
        debug: "デバッグ, 原因, 切り分け",
        review: "レビュー, 査読, 評価, 添削, 精査",
        audit: "監査, 棚卸, 総点検",
        secure: "セキュリティ監査, セキュリティレビュー, セキュリティチェック, 脆弱性診断",
        migrate: "移行, 移植, アップグレード, バージョンアップ, マイグレート, 乗り換え",
        refactor: "リファクタリング, リファクタ, 共通化, 再構成, モジュール化",
        tidy: "整理, 分割, 切り出, 抽出, 簡潔に, シンプルに, 簡略化, 統一, 書き直, 分離, クリーンアップ",
        rename: "リネーム, 名前を変, 名前変更, 名を変, 改名, 名称変更",
        optimise: "最適化, 高速化, 速くして, 早くして, 軽くして, 軽量化, チューニング",
        test: "テスト, 動作確認",
        document: "翻訳, 追記, 記載, 文書化, ドキュメント化, 明記",
        deploy: "デプロイ, リリース, 公開, コンテナ化",
        design: "設計, 検討, 提案",
        plan: "計画",
        style: "中央揃え, 中央寄せ, 揃えて, 中央に",
        explain: "説明, 教えて, おしえて, 解説, 要約, 比較, 知りたい",
        create: `追加, 実装, 作成, 作って, 作り, 作る, 書いて, 書き, 生成, 導入, 構築, 開発, 組み込, 付けて, つけて,
      入れて, 足して, 立てて, 用意, できるようにし, れるようにし, するようにし, ようにし, 対応させ, 新規, を出して,
      表示して, 表示させ`,
        change: "変更, 更新, 変えて, 調整, 設定, 移動, 置き換え, 置換, 反映, 編集, 非表示, にして, まとめて, くして",
        remove: "削除, 消して, 除去, 外して, 取り除",
        improve: "改善, 改良, 向上, 見直",
        check: "確認, チェック, 見て, 検証, 点検",
        handle: "対応, 対処, 実施",
        find: "調べて, 調査, 探して, 検索, 洗い出, 分析, 把握",
        run: "実行, 起動, 再起動, インストール, 走らせ, 回して, 読んで, 進めて, 続けて",
        chore: "コミット, プッシュ, マージ, リベース, 元に戻, 戻して, チェックアウト",
        security: "セキュリティ, 脆弱, インジェクション, 漏洩, 攻撃, 安全性",
        migration: "マイグレーション, スキーマ変更",
        feedback: "指摘, レビューコメント, コードレビュー, 差分",
        smell: `重複, 冗長, 未使用, 使われていない, 使っていない, 不要なコード, 可読性, 読みやす, 保守性, ハードコード,
      ディレクトリ構成`,
        shortcomings: "改善点, 改善できる, 改善の余地, 問題点",
        perf: "パフォーマンス, 性能, 速度, レイテンシ, ボトルネック, メモリ使用, 処理時間",
        looks: `レイアウト, スタイル, デザイン, 見た目, 色, フォント, 余白, 間隔, 文字サイズ, ダークモード, テーマ,
      レスポンシブ, アニメーション, 角丸, 枠線, 見やす, 大きく, 小さく, おしゃれ, 配置, 低く, 広く, 狭く, 太字, 右上,
      左寄せ, 右寄せ, 位置, 折り返`,
        unsightly: "崩れ, はみ出, ずれて, 重なって, 見づら, 見にく, 見切れ, 大きすぎ, 小さすぎ, ダサ",
        widget: `ボタン, 画面, ページ, モーダル, アイコン, メニュー, ヘッダー, フッター, サイドバー, カード, タブ, 背景,
      幅, 高さ, ダイアログ`,
        tests: "単体テスト, ユニットテスト, 結合テスト, テストケース, テストコード, カバレッジ",
        docs: `ドキュメント, コメント, 手順書, 仕様書, 設計書, 説明書, マニュアル, 変更履歴, 記事, 使い方を書,
      リリースノート`,
        ops: "インフラ, パイプライン, 本番環境, ワークフロー, 証明書, 環境構築",
        hosting: "コンテナ, 環境変数",
        blueprint: "アーキテクチャ, 構成案, 方針, ワイヤーフレーム, モックアップ, 要件定義, プラン",
        capability: "オプション, コマンド, エンドポイント, 関数, 処理, スクリプト, 項目, フィールド",
        novelty: "機能, できるように, れるように, するように, たいです, にしたい",
        wish: "が欲しい, がほしい",
        vcs: "ブランチ, プルリク, イシュー",
        broken: `バグ, エラー, 不具合, 例外, クラッシュ, 失敗, 落ちる, 落ちて, 落ちま, 動かな, 動きません, 動いていな,
      動作しな, 動作しません, されない, されません, されていな, されてな, できない, できません, できなく, 効かな,
      効いてな, 反応しな, 起動しな, 通らな, 通りません, 固ま, フリーズ, 壊れ, 真っ白, 文字化け, 無限ループ,
      タイムアウト, おかしい, うまくいかな, 直っていな, 直ってな, メモリリーク, 何も起きな, 何も起こらな,
      何も表示され, 反映されな, 出てこな, 変わりません, 直りません, 直らな, 止ま, 発生, ていません, 効きません,
      うまくいきません, が出ました, が出ます, が出る, 怒られ`,
        misbehaves: "消えて, 消えま, 合わない, 合いません, 一致しな",
        trouble: `問題, てしまう, てしまいま, 出ない, 出ません, 間違, 消え, 警告, ならない, なりません, 見つからな,
      変わらな, のに, 空に`,
        slow: "遅い, 遅く, 遅すぎ, 重い, 重く, 重すぎ, 時間がかか, もっさり, カクカク",
        ask: `とは, 何, なんですか, どこ, どれ, どちら, どっち, どういう, どのよう, どんな, どうなって, 違いは, 質問,
      べきですか, 意味, 必要ですか, 可能ですか, どうですか`,
        howTo: "どうやって, どうすれば, どうしたら, 方法は, やり方",
        why: "なぜ, なんで, どうして",
        lead: "まず, 次に, それから, そして",
        filler: "では, じゃあ",
        asked: `して, してください, してほしい, して欲しい, したい, しよう, しましょう, をして, お願い, をお願い,
      を行って, してもらえますか, してくれますか, できますか, せよ`,
        done: `した, しました, 済み, している, してる, していま, してある, すると, したら, され, 後, 時, 中, する前,
      する時, するとき, する際`,
        unwanted: `しないで, はしないで, せず, はせず, は不要, 不要, しなくて, はしなくて, はいらない, は必要ない,
      ではなく, じゃなく, はなし, に従, に沿, を参考, に基づ, をもとに, を元に, の観点, してみます, しておきます,
      は自分で, はこちらで`,
        mark: "ですか, ますか, でしょうか, のか, かな, ませんか",
        inert: `エラーハンドリング, エラー処理, エラーメッセージ, 例外処理, 監査ログ, 何か, 何も, 何度, 開発環境,
      テスト環境, チェックボックス, 検索結果, 設定画面, 設定ファイル, 実行結果, 確認画面, できないように,
      されないように, 問題ありません, 問題ない, 問題なし`,
        polite: "どう思",
        choice: "案で, 方針で, それで",
        working: "通りました, 動きました, 直りました, 解決しました",
        assent: "はい, 了解, それでお願い, どうぞ"
      }
    });
  }
});
var PHRASES2, anySpacing, korean_default;
var init_korean = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/korean.ts"() {
    "use strict";
    PHRASES2 = {
      fix: "고쳐, 고치, 해결, 픽스, 버그 수정, 오류 수정, 에러 수정, 바로잡",
      debug: "디버깅, 디버그, 원인, 뭐가 문제, 뭐가 잘못",
      review: "리뷰, 검토, 평가해, 검수",
      audit: "전수 조사, 전수 검사, 전체 점검, 전반적으로 점검, 코드 감사",
      secure: "보안 점검, 보안 검토, 보안 감사, 보안 리뷰, 보안 강화, 모의 해킹",
      migrate: "마이그레이션해, 마이그레이션 해, 업그레이드, 이관, 포팅, 버전 올려, 버전업",
      refactor: "리팩토링, 리팩터링, 리펙토링, 리팩터, 모듈화, 공통화, 재구성, 구조 개선",
      tidy: "코드 정리, 코드를 정리, 구조 정리, 폴더 정리, 분리, 쪼개, 단순화, 간소화, 간결하게, 함수로 빼, 함수로 추출",
      rename: `이름 변경, 이름을 변경, 이름 바꿔, 이름을 바꿔, 리네임, 리네이밍, 변수명, 함수명, 클래스명, 파일명 변경,
    파일명을 변경`,
      optimise: "최적화, 속도 개선, 성능 개선, 튜닝",
      test: "테스트",
      document: "문서화, 번역, 문서로 정리, 문서에 정리, 문서로 남겨, 기록해",
      deploy: "배포, 디플로이, 릴리즈, 릴리스, 도커라이징",
      design: "설계, 기획해, 구상해, 브레인스토밍",
      plan: "계획",
      style: "가운데 정렬, 중앙 정렬, 왼쪽 정렬, 오른쪽 정렬, 꾸며, 스타일링, 리디자인",
      explain: "설명해, 설명 해, 설명 좀, 설명 부탁, 알려 줘, 알려 주세요, 알려 줄래, 요약해, 비교해, 가르쳐, 말해 줘, 궁금",
      create: `추가, 구현, 만들어, 만들자, 만들고, 작성, 생성해, 개발해, 넣어, 붙여, 달아, 연동, 도입, 구축, 짜 줘, 써 줘,
    수 있게 해, 수 있도록 해, 되게 해, 되도록 해, 하도록 해`,
      change: `수정, 변경, 바꿔, 바꾸, 업데이트, 갱신, 조정, 교체, 옮겨, 이동해, 이동시켜, 설정해, 세팅, 숨겨, 늘려, 줄여, 키워,
    맞춰, 표시해, 통일`,
      remove: "삭제, 제거, 지워, 없애, 빼 줘",
      improve: "개선, 보완, 다듬어, 향상, 고도화",
      check: "확인, 체크, 점검, 검증, 살펴, 봐 줘, 봐 주세요",
      handle: "처리해, 반영, 적용, 대응, 정리",
      find: "찾아, 분석, 조사, 파악, 알아봐, 보여 줘",
      run: "실행, 돌려, 재시작, 설치, 띄워, 켜 줘, 읽어, 열어, 진행, 계속해, 이어서",
      chore: "커밋, 푸시해, 푸시 해, 푸쉬, 머지, 병합, 리베이스, 롤백, 되돌려, 원복, 체크아웃",
      security: "보안, 취약, 인젝션, 해킹, 유출, 탈취",
      migration: "마이그레이션, 스키마 변경",
      feedback: "코드 리뷰, 리뷰 코멘트, 리뷰 내용, 리뷰 반영, 지적 사항",
      smell: `중복 코드, 중복된 코드, 중복되는 코드, 중복 로직, 안 쓰는, 사용하지 않는, 미사용, 불필요한 코드, 가독성, 유지 보수,
    하드 코딩, 폴더 구조, 코드 품질`,
      shortcomings: "개선점, 개선할 점, 개선할 부분, 개선 사항, 문제점",
      perf: "성능, 속도, 빠르게, 병목, 메모리 사용, 응답 시간, 로딩 시간, 퍼포먼스",
      looks: `디자인, 레이아웃, 스타일, 색상, 색깔, 배경색, 글자색, 컬러, 폰트, 글꼴, 글씨, 글자 크기, 여백, 간격, 패딩,
    마진, 테두리, 그림자, 둥글게, 다크 모드, 테마, 반응형, 애니메이션, 예쁘, 이쁘, 더 크게, 작게, 넓게, 좁게,
    모바일에서, 가운데로, 왼쪽으로, 오른쪽으로, 줄 바꿈, 투명, 호버`,
      unsightly: "너무 커, 너무 작, 겹쳐, 겹치, 겹침, 잘려, 잘림, 삐져, 넘쳐, 촌스, 정렬이 안",
      widget: `버튼, 화면, 페이지, 모달, 팝업, 아이콘, 메뉴, 헤더, 푸터, 사이드바, 카드, 배경, 너비, 높이, 크기, 상단, 하단, 로고,
    스크롤, 파란색, 빨간색, 흰색, 회색`,
      tests: "단위 테스트, 유닛 테스트, 통합 테스트, 테스트 코드, 테스트 케이스, 커버리지",
      docs: "문서, 주석, 리드미, 가이드, 매뉴얼, 설명서, 사용법, 다이어그램, 릴리즈 노트, 릴리스 노트, 변경 이력",
      ops: "도커, 쿠버네티스, 인프라, 파이프라인, 깃허브 액션, 인증서, 운영 서버, 운영 환경",
      hosting: "컨테이너, 환경 변수",
      blueprint: "아키텍처, 아키텍쳐, 와이어프레임, 목업, 데이터 모델, 기획서, 명세",
      capability: "옵션, 명령어, 엔드포인트, 함수, 필드, 필터, 스크립트, 파라미터, 로직, 에러 처리, 예외 처리, 에러 핸들링",
      novelty: "기능, 수 있게, 수 있도록",
      wish: "있으면 좋겠, 있었으면, 되면 좋겠, 됐으면 좋겠",
      vcs: "브랜치, 커밋 메시지, 풀 리퀘스트, 이슈 생성",
      broken: `버그, 에러, 오류, 크래시, 실패, 오작동, 먹통, 안 돼, 안 되, 안 됨, 안 됩, 안 된다, 안 나와, 안 나오, 안 나옴,
    안 나옵, 안 보여, 안 보이, 안 보임, 안 보입, 안 떠, 안 뜨, 안 뜸, 안 뜹, 안 열, 안 눌, 안 먹, 안 바뀌, 안 바뀜, 안 넘어,
    안 들어, 작동 안, 동작 안, 작동을 안, 동작을 안, 작동하지 않, 동작하지 않, 되지 않아, 되지 않습, 되지 않는, 되지 않음,
    되지 않고, 나오지 않아, 나오지 않습, 보이지 않아, 보이지 않습, 반응이 없, 반응 없, 깨져, 깨짐, 깨지, 깨집, 멈춰요, 멈춤,
    멈추, 멈춥, 죽어, 죽는, 죽습, 튕겨, 튕김, 터져, 터지, 꺼져, 무한 루프, 무한 로딩, 메모리 누수, 흰 화면, 빈 화면,
    같은 문제, 문제가 발생, 문제가 생`,
      misbehaves: "사라져, 사라지, 사라졌, 지 않아요, 지 않습니다, 지 않네, 지 않는데",
      trouble: "문제, 이상해, 이상하, 이상한, 잘못, 틀려, 틀리, 누락, 여전히, 아직도, 경고, 안 맞, 두 번",
      slow: "느려, 느리, 느림, 느린, 느립, 오래 걸, 버벅, 렉이, 렉 걸",
      ask: `뭐야, 뭐예요, 뭐에요, 뭔가요, 뭔데, 뭔지, 뭐지, 뭐가, 무엇, 무슨, 어디에, 어디서, 어디야, 어디 있, 차이가,
    차이점, 어떻게 동작, 어떻게 작동, 어떤 게, 어느 쪽, 나을까, 좋을까, 질문이, 가능한가, 필요한가`,
      howTo: "어떻게, 방법이 있, 하려면",
      why: "왜, 어째서, 이유가",
      lead: "그리고, 먼저, 그 다음, 대신",
      filler: "이제, 일단, 그럼, 추가로, 혹시, 다시",
      asked: `해, 해 줘, 해 주, 좀, 줘, 주세요, 하자, 합시다, 하세요, 하고, 부탁, 을 해, 를 해, 도 해, 만 해, 하고 싶, 해야, 필요`,
      done: `했, 을 했, 를 했, 됐, 되었, 된, 되는, 한, 하면, 하니, 하는, 할 때, 해도, 해 봤, 해 보니, 후, 중, 시에, 완료, 끝, 결과,
    이 됐, 가 됐, 성공, 준, 줘서, 주셔서`,
      unwanted: `하지 마, 하지 말, 하지는 마, 하지는 말, 지 마, 지 말, 은 하지, 는 하지, 말고, 은 말고, 는 말고, 없이,
    필요 없, 은 필요 없, 는 필요 없, 할 필요 없, 할 필요는 없, 안 해도, 은 안 해도, 는 안 해도, 금지, 이 아니,
    가 아니, 은 나중에, 는 나중에, 없어, 없음, 없네, 참고해, 를 참고, 을 참고, 에 따라, 를 따라, 을 따라, 기준으로,
    할게, 해 볼게, 하겠습니다, 해 보겠, 는 내가, 은 내가, 는 제가, 은 제가, 해 봄`,
      mark: "나요, 인가요, 일까, 습니까, 건가, 는 거야, 인 거야",
      inert: `에러 메시지, 오류 메시지, 에러 페이지, 문제 없, 면 안 돼, 면 안 되, 면 안 됨, 면 안 됩, 안 되게, 안 되도록,
    안 보이게, 안 보이도록, 안 나오게, 안 뜨게, 왜냐, 나머지, 주문서, 프리뷰, 상품 리뷰, 리뷰 목록, 수정 버튼,
    삭제 버튼, 추가 버튼, 확인 버튼, 수정 사항, 변경 사항, 체크 박스, 계획대로, 어떻게든, 테스트 서버, 테스트 계정`,
      polite: `줄래, 줄 수 있, 주실 수 있, 주시겠, 해 줄래, 해 줄 수 있, 해 주실 수 있, 해 주시겠, 잘 지내, 어떻게 지내,
    어떻게 생각`,
      working: `잘 돼, 잘 되네, 잘 된다, 잘 됩니다, 잘 됨, 잘 동작, 잘 작동, 잘 나와, 해결됐, 해결되었, 해결했, 테스트 통과,
    고마워, 감사합니다, 수고`,
      choice: "번으로, 안으로 진행, 그걸로, 그렇게 해, 그대로 진행, 제안대로",
      assent: "좋아, 좋습니다, 그래, 오케이, 알겠, 응 해, 네 해, 네 진행, 응 진행"
    };
    anySpacing = (list) => list.split(/,\s+/).map((phrase) => phrase.includes(" ") ? `${phrase}, ${phrase.replaceAll(" ", "")}` : phrase).join(", ");
    korean_default = () => ({
      phrases: Object.fromEntries(Object.entries(PHRASES2).map(([sense, list]) => [sense, anySpacing(list)]))
    });
  }
});
var portuguese_default;
var init_portuguese = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/portuguese.ts"() {
    "use strict";
    portuguese_default = () => ({
      phrases: {
        fix: "corrij*, corrig*, consert*, arrum*, resolv*, solucion*",
        debug: "depur*, debug*, investig*, diagnostic*, o que esta errado, o que ha de errado",
        review: "revise, revisa, revisar, revisao, avalie, avaliar",
        audit: "audite, auditar, auditoria",
        secure: "auditoria de seguranca, revisao de seguranca, proteja, proteger",
        migrate: "migre, migra, migrar, portar, atualize as dependencias",
        refactor: "refator*, reestrutur*, reorganiz*, modulariz*, desacopl*",
        tidy: `simplifi*, limp*, extrai*, separe, separar, divida, dividir, reescrev*, unifi*, organiza*, padroniz*,
      quebre em, quebrar em`,
        rename: "renome*, mude o nome, mudar o nome, muda o nome, troque o nome, altere o nome",
        optimise: "otimiz*, aceler*",
        test: "testar, teste",
        document: "documente, documenta, documentar, traduz*, comente",
        deploy: "implant*, publique, publicar, dockeriz*",
        design: "projete, projetar, desenh*, proponha",
        plan: "planej*, faca um plano para, crie um plano para",
        style: "centraliz*, alinh*, estiliz*, redesenh*",
        explain: `explica*, expliqu*, me diga, me diz, me fala, me conta, descrev*, resuma, me de um resumo,
      me da um resumo, faca um resumo`,
        create: `adicion*, acrescent*, crie, cria, criar, implemente, implementa, implementar, escrev*, gere, gera, gerar,
      desenvolv*, integre, integrar, faca um, faca uma, faz um, faz uma, fazer um, fazer uma, inclu*, permit*, monte,
      construa, construir`,
        change: `mude, muda, mudar, atualiz*, modifi*, ajust*, mova, mover, substitu*, troc*, troqu*, coloc*, coloqu*,
      deix*, faca, faz, fazer, usar, configurar, mostre, mostrar, exib*, ocult*, aument*, diminu*, reduz*, altere,
      altera, alterar`,
        remove: "remov*, exclu*, apag*, tire, tira, tirar, delet*",
        improve: "melhore, melhora*, aprimor*",
        check: "verifi*, confir*, confere, olha, olhe, veja, cheque, checa*, de uma olhada, da uma olhada",
        handle: "realiz*, aplique, trate, termine",
        find: "procur*, busque, encontre, liste, me mostre, me mostra, analis*",
        run: "execut*, rode, roda, rodar, inicie, reinici*, instal*, leia, abra",
        chore: `commita*, comit*, commite, suba, sobe, mergea*, reverta, desfaca, faca commit, faca o commit,
      faz o commit, faca push, faca o push, faca o merge`,
        security: "seguranca, vulnerabilidade*, injecao, insegur*",
        migration: "migracao, migracoes",
        feedback: "comentarios do pr, minhas alteracoes, minhas mudancas",
        smell: "duplicad*, codigo morto, nao utilizad*, nao usad*, legib*, legivel, redundante*",
        shortcomings: "possiveis melhorias, pontos de melhoria, oportunidades de melhoria, mas praticas, inconsistencias",
        perf: "desempenho, mais rapid*, velocidade, latencia, gargalo*, tempo de carregamento, consumo de memoria",
        looks: `estilo*, visual, cor, cores, fonte, margem, margens, espacamento, modo escuro, tema escuro, responsiv*,
      animac*, borda*, sombra*, bonit*, maior, menor, aparencia, no celular, no mobile, a esquerda, a direita,
      mais largo, mais larga, mais estreit*, mais escur*, negrito, arredondad*, em cima do, embaixo do, ao lado do`,
        unsightly: `feio, feia, desalinhad*, sobrepo*, cortando, cortado, cortada, muito grande, muito pequen*,
      nao esta centralizad*, estourando a tela, vazando da`,
        widget: `botao, botoes, tela*, icone*, fundo, barra, cabecalho, rodape, largura, altura, aba, azul, vermelho,
      verde, pagina, paginas`,
        tests: "testes, cobertura, unitari*",
        docs: "documentacao, documento, comentarios, guia, diagrama*",
        ops: "infraestrutura, em producao, para producao, certificado*, pipeline de",
        hosting: "conteiner*, variaveis de ambiente",
        blueprint: "arquitetura, um plano, prototipo*, modelo de dados, modelagem",
        capability: "opcao, opcoes, comando*, funcao, campo*, parametro*, filtro*, rota, deveria",
        novelty: "funcionalidade*, recurso, possibilidade de, suporte a, suporte para, gostaria, possa, possam",
        wish: `quero um, quero uma, preciso de um, preciso de uma, quero que o, quero que a, quero que os, quero que ao,
      quero que quando, preciso que o, preciso que a, quero poder, gostaria de poder, gostaria de ter, preciso poder,
      deve poder, deve ser possivel`,
        broken: `erro, erros, falh*, nao funciona*, nao esta funcionando, nao ta funcionando, nao carrega*, nao aparece*,
      nao esta aparecendo, nao mostra, nao salva, nao abre, nao inicia, nao compila, nao responde, nao passa*,
      nada acontece, nao acontece nada, nao faz nada, quebr*, trava*, travou, parou de, excecao, em branco, bugad*,
      deu ruim, crashando, nao envia*, nao atualiza*, nao chega*, nao retorna*, nao traz, nao conecta, nao roda,
      nao reconhece, nao encontra, nao deu certo, mesmo problema, nao funcionou, nao resolveu, nao foi corrigido,
      nao esta carregando, nao esta salvando, nao esta abrindo, nao ta aparecendo, nao carregou, nao apareceu,
      nao abriu, nao salvou, nao rodou, continua igual`,
        misbehaves: `nao esta sendo, nao estao sendo, nao esta trazendo, nao esta retornando, nao esta enviando,
      nao esta atualizando, nao esta mostrando, nao esta pegando, nao bate, nao redireciona, sumiu, desaparec*`,
        trouble: "problema*, incorret*, errad*, nao consigo, nao esta, nao ta, esta dando, ta dando, faltando, estranho",
        slow: "lento*, lenta*, lentidao, demor*",
        ask: `o que e, o que sao, o que faz, o que significa, para que serve, pra que serve, como funciona*, qual e,
      qual a, qual o, quais sao, onde fica*, onde esta*, diferenca entre, pergunta, duvida, voce acha, e possivel,
      o que voce acha, o que acha`,
        howTo: "como posso, como faco, como eu, como fazer, como podemos",
        why: "por que, pq, por qual motivo",
        opener: "o que, como, qual, quais, onde, quanto*, quantas, quem, existe, tem como",
        lead: `por favor, quero, quero que, preciso, preciso que, precisamos, tem que, vamos, me ajude a, me ajuda a, e,
      depois, mas, so, apenas, nao esqueca de, gostaria que, gostaria de, voce deve, o que voce acha ?, o que acha ?`,
        filler: "certo, otimo, perfeito, agora, tambem, primeiro, entao, oi, ola, voce, vc, eu",
        dont: `nao precisa, nao e necessario, nao quero, sem, nunca, em vez de, ao inves de, nao estou pedindo,
      nao quero que, nao mexa, nao altere, nao mude, nao faca`,
        aside: `conforme, seguindo, de acordo com, com base em, com base no, com base na, baseado em, para evitar,
      se necessario, se precisar, vou testar, vou verificar, vou fazer, eu mesmo, eu mesma, deixa que eu`,
        not: "nao, nao e um",
        inert: `tratamento de erro*, mensagem de erro, sem problema*, no, codigo fonte, como combinado, como eu disse,
      o plano, atualizado, adicionado, removido, otimizado, refatorado, desenvolvedor*, desenvolvimento, avaliacao`,
        polite: "pode, poderia, consegue, podemos, como vai, tudo bem",
        working: `agora funciona, funcionou, deu certo, resolvido, resolveu, corrigido, funcionando agora,
      funcionando perfeitamente`,
        choice: "opcao 1, opcao 2, primeira opcao, segunda opcao",
        assent: "sim, beleza, pode seguir, pode continuar, pode fazer, manda ver, manda bala, isso mesmo, prossiga"
      }
    });
  }
});
var russian_default;
var init_russian = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/russian.ts"() {
    "use strict";
    russian_default = () => ({
      phrases: {
        fix: "исправ*, почин*, пофикс*, фикс, фиксан*, устран*, реши, решить, чини",
        debug: "отлад*, дебаж*, продебаж*, разберись, разобраться, в чем проблема, в чем дело, что не так, найди причину",
        review: "ревью, код-ревью, отревью*, поревью*, проревью*, оцени, оцените, оценить, проверь код",
        audit: "аудит*, ревизи*",
        secure: "аудит безопасности, защити*, обезопас*, пентест*",
        migrate: `мигрир*, смигрир*, портир*, перейти с, перейти на, переведи проект, перевести проект, апгрейд*,
      обнови зависимости, обнови до, переезд*`,
        refactor: "рефактор*, отрефактор*, зарефактор*, порефактор*, реструктур*, реорганиз*",
        tidy: `упрост*, вынес*, вынос*, разбей*, разбить, раздели*, почист*, очист*, перепиш*, переписать, объедини*,
      наведи порядок, разнеси*, упорядоч*`,
        rename: "переимен*, смени имя, измени название, поменяй название",
        optimise: "оптимизир*, ускор*",
        test: "протестир*, потест*, тестир*, оттест*",
        document: "задокумент*, документир*, запиши*, переведи, прокоммент*",
        deploy: "задепло*, депло*, разверн*, развертыв*, опублик*, выкат*, зарелиз*",
        design: "спроектир*, продума*, придума*, предложи*",
        plan: "спланир*, распланир*, составь план",
        style: "выровн*, отцентр*, сверста*, стилиз*",
        explain: "объясн*, расскаж*, поясни*, подскаж*, опиши*, скажи, сравни*",
        create: `добав*, созда*, реализ*, напиш*, написать, допиш*, разработа*, внедр*, сгенерир*, подключ*, интегрир*,
      состав*, прикрут*, подготов*, покрой*, покрыть`,
        change: `измени*, поменя*, обнови*, замени*, сдела*, передела*, перенес*, перемест*, настро*, поправ*, увелич*,
      уменьш*, использ*, скрой*, выведи, дополни, постав*`,
        remove: "удали*, убери*, убрать, выпили*",
        improve: "улучш*, доработа*",
        check: "провер*, посмотр*, глянь",
        handle: "проведи*, провести, займись, обработай",
        find: "найди*, найти, поищи*, покажи*, перечисли*, проанализ*, изучи*",
        run: "запусти*, перезапус*, прогони*, выполни*, установи*, прочит*, открой*",
        chore: "закоммит*, коммить, запуш*, пуш, пушни, смерж*, замерж*, откати*, переключись, верни, залей",
        security: "безопасн*, уязвим*, инъекци*, атак*",
        migration: "миграци*",
        feedback: "замечани*, мои изменения",
        smell: "дублир*, дубликат*, неиспольз*, мертвый код, читаем*, отдельный файл, отдельную функцию, хардкод*",
        shortcomings: "возможные улучшения, что можно улучшить, слабые места, недостатки, узкие места в коде",
        perf: "производительн*, быстродейств*, быстрее, скорост*, оптимизаци*, потребление памяти",
        looks: `верстк*, стили, стилей, стиль, дизайн*, интерфейс*, цвет*, шрифт*, отступ*, адаптив*, анимаци*,
      темную тему, темная тема, красив*, по центру, внешний вид, крупнее, скругл*, поменьше, побольше, выгляд*, слева,
      справа, шире, пошире, поуже, темнее, светлее, жирным`,
        unsightly: `съезжа*, съехал*, наезжа*, вылеза*, обреза*, налеза*, перекрыва*, некрасив*, слишком мелк*,
      слишком крупн*, не по центру, не влеза*, не помеща*`,
        widget: "кнопк*, страниц*, экран*, меню, иконк*, модал*, шапк*, карточк*, фон, ширин*, высот*, вкладк*",
        tests: "тест, тесты, тестов, тестами, теста, тестах, юнит-тест*, автотест*, покрыти*",
        docs: "документаци*, доку, доки, ридми, комментари*, инструкци*, описание, руководств*, чейнджлог*",
        ops: "докер*, пайплайн*, кубер*, релиз*, инфраструктур*, сертификат*, на сервер*, на прод*",
        hosting: "контейнер*, переменные окружения",
        blueprint: "архитектур*, план, макет*, прототип*, схему",
        capability: "функци*, команд*, параметр*, опци*, эндпоинт*, поле, скрипт*, метод*, должен, должна, должно",
        novelty: "функционал*, возможность, фич*",
        wish: "поддержк*, чтобы можно было, хочу чтобы, чтобы, нужна, нужен, хочу",
        vcs: "ветк*, коммит*, пулл*",
        broken: `баг, баги, бага, багов, ошибк*, ошибок, не работа*, не срабатыва*, не запуска*, не открыва*,
      не отобража*, не загружа*, не груз*, не сохраня*, не собира*, не проход*, не появля*, не обновля*, не приход*,
      не показыва*, не нажима*, не помогло, пада*, упал*, вылета*, краш*, сломал*, сломан*, ломает*, зависа*, завис,
      исключени*, перестал*, ничего не происходит, белый экран, глюч*, утечк*, не меня*, не отвеча*, не отправля*,
      не подключа*, не выводит*, не созда*, не удаля*, не примен*, не наход*, не стартует, не пуска*, не то,
      та же проблема, таймаут*, отвалива*, отвалил*, виснет, ругается, не отрабатыва*, не подтягива*, не рендер*`,
        misbehaves: "пропа*, исчеза*, не совпада*, не переключа*, не закрыва*, не добавля*, не возвраща*, не учитыва*",
        trouble: `проблем*, неправильн*, неверн*, некорректн*, не могу, не получа*, не удает*, не вижу, не видит, выдает,
      странн*, все равно, все еще`,
        slow: "медленн*, тормоз*, долго, лага*",
        ask: `что такое, что делает, что значит, что означает, как работает, как устроен*, в чем разница, чем отлича*,
      зачем, вопрос, можно ли, есть ли, нужно ли, стоит ли, как думаешь, сколько, что думаешь`,
        howTo: "как мне, как сделать, как можно, как лучше, как правильно, как настроить, как запустить, как добавить",
        why: "почему, из-за чего, отчего",
        opener: "что, как, где, какой, какая, какие, какое, каким, кто, куда, откуда",
        lead: `пожалуйста, давай, давайте, нужно, надо, необходимо, помоги, прошу, и, потом, затем, но, просто, только,
      не забудь, попробуй, что думаешь ?`,
        filler: "ок, хорошо, отлично, теперь, еще, также, сначала, а, так, ну, тогда, ты, мне",
        dont: "не надо, не нужно, без, не трогай, не стоит, не прошу, не меняй, не делай",
        aside: `согласно, следуя, в соответствии с, на основе, на основании, с учетом, если нужно, при необходимости,
      чтобы избежать, я сам, я сама`,
        not: "не, нет",
        inert: `обработку ошибок, обработка ошибок, сообщение об ошибке, без проблем, по плану, как договорились,
      как обычно, добавил, добавила, создал, создала, исправил, исправила, обновил, обновила, удалил, проверил,
      задеплоил, запустил, разработчик*, объясняй, говори, протестирую, потестирую, проверю, задеплою, исправлю,
      добавлю, посмотрю, сделаю, напишу, создам`,
        polite: "можешь, можете, как дела",
        working: `работает теперь, теперь работает, заработал*, тесты прошли, все работает, исправлено, починилось,
      помогло`,
        choice: "первый вариант, второй вариант, вариант 1, вариант 2",
        assent: "да, согласен, продолжай, делай, действуй, поехали"
      }
    });
  }
});
var spanish_default;
var init_spanish = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/spanish.ts"() {
    "use strict";
    spanish_default = () => ({
      phrases: {
        fix: "arregl*, corrig*, correg*, solucion*, repara*, resuelv*, resolver",
        debug: "depur*, investiga, investigar, diagnostic*, que esta mal, que falla",
        review: "revisa*, revises, revision, evalua*",
        audit: "audita*, auditoria",
        secure: "auditoria de seguridad, revision de seguridad, protege*, securiz*",
        migrate: "migra, migrar, migralo, migres, migremos, portar, actualiza las dependencias",
        refactor: "refactoriz*, reestructur*, reorganiz*, modulariz*, desacopl*",
        tidy: `simplific*, limpia*, extrae*, separa, separar, divide, dividir, reescrib*, unific*, organiza*, dividel*,
      separal*`,
        rename: "renombr*, cambia el nombre, cambiar el nombre, cambiale el nombre",
        optimise: "optimiz*, aceler*",
        test: "testea*, probar",
        document: "documenta, documentar, documentes, traduc*, redacta*, comenta el",
        deploy: "despleg*, desplieg*, publica, publicar, dockeriz*",
        design: "disena*, propon*, plantea*",
        plan: "planific*, planea*, haz un plan para, crea un plan para",
        style: "centra, centrar, alinea*, redisen*, estiliz*, maqueta*",
        explain: `explica*, expliqu*, dime, decime, cuentame, resumeme, compara, describeme, dame un resumen,
      hazme un resumen`,
        create: `anad*, agreg*, crea, crear, crees, creame, creemos, implementa*, implementes, escrib*, genera, generar,
      desarrolla*, construy*, integra, integrar, haz un, haz una, hazme, hacer un, hacer una, incluy*, incorpora*,
      permit*`,
        change: `cambi*, actualiz*, modific*, ajust*, mueve*, mover, reemplaz*, sustitu*, pon, ponle, poner, haz, hacer,
      hagas, usa, usar, configura, configurar, muestra, mostrar, oculta*, aumenta*, reduc*`,
        remove: "elimin*, borra*, quita*",
        improve: "mejora*, mejores, pulir",
        check: "comprueb*, comprobar, verific*, mira, chequea*, checa*, echa un vistazo",
        handle: "realiza*, aplica, atiende, termina",
        find: "busca*, encuentra, muestrame, analiz*",
        run: "ejecut*, corre, correr, inicia, arranca, levanta, reinicia*, instala*, lee, abre",
        chore: `commitea*, pushea*, sube, subir, fusiona*, mergea*, revierte, deshaz, haz commit, haz push, hacer commit,
      haz merge`,
        security: "seguridad, vulnerabilidad*, inyeccion, insegur*",
        migration: "migracion*",
        feedback: "comentarios del pr, mis cambios",
        smell: "duplicad*, codigo muerto, sin usar, no se usa*, legib*, redundante*, mantenib*",
        shortcomings: "posibles mejoras, puntos de mejora, oportunidades de mejora, malas practicas, inconsistencias",
        perf: "rendimiento, mas rapid*, velocidad, latencia, cuello de botella, tiempo de carga, consumo de memoria",
        looks: `estilo*, diseno, interfaz, colores, tipografia, margen*, espaciado, modo oscuro, tema oscuro, responsiv*,
      animacion*, borde*, sombra*, bonit*, mas grande*, mas pequen*, centrad*, se vea, aspecto, tamano de letra,
      a la izquierda, a la derecha, en movil, en el movil, en el celular, mas ancho, mas ancha, mas estrech*,
      mas oscur*, mas claro, negrita, redondead*`,
        unsightly: `feo, fea, se ve mal, desalinead*, descuadrad*, superpon*, se solapa*, se corta, se cortan, se sale,
      se desborda*, muy grande, muy pequen*, demasiado grande, demasiado pequen*, no esta centrad*, no se lee`,
        widget: `boton*, pantalla*, icono*, tarjeta*, fondo, barra, cabecera, encabezado, ancho, pestana*, azul, rojo,
      verde, pagina, paginas`,
        tests: "prueba*, cobertura, unitari*",
        docs: "documentacion, documento, comentarios, guia, manual de, diagrama*",
        ops: "infraestructura, a produccion, certificado*, pipeline de",
        hosting: "contenedor*, variables de entorno",
        blueprint: "arquitectura, un plan, boceto*, prototipo*, modelo de datos",
        capability: "opcion*, comando*, funcion, campo*, parametro*, filtro*, deberia",
        novelty: `funcionalidad*, caracteristica*, posibilidad de, soporte para, se pueda*, pueda, puedan, me gustaria,
      quiero que el, quiero que la, quiero que los`,
        wish: `quiero un, quiero una, necesito un, necesito una, quiero que se, quiero que al, quiero que cuando,
      necesito que el, necesito que la, necesito que se, me gustaria poder, quiero poder, necesito poder, debe poder,
      deberia poder, me gustaria agregar, quiero que el usuario, quiero que los usuarios, quiero que el sistema`,
        vcs: "rama*",
        broken: `errores, fallo*, falla*, no funciona*, no anda, no sirve, no carga*, no aparece*, no se muestra*,
      no muestra, no se ve, no se guarda*, no guarda, no abre, no arranca, no compila, no responde, no pasan,
      no hace nada, no pasa nada, no me deja, se rompe, se rompio, roto, rota, se cae, se cuelga, se congela,
      se cierra, se queda, dejo de, excepcion, en blanco, sigue sin, crashea*, no envia*, no actualiza*,
      no se actualiza*, no llega*, no sale*, no devuelve, no trae, no conecta, no inicia, no detecta, no reconoce,
      no deja, no encuentra, mismo problema, sigue fallando, sigue igual, no esta funcionando, no se abre,
      no se envia*, no se crea*, no se elimina*, no se aplica*, no se ejecuta*, no se carga*, no se ven,
      no cambia nada, no se ha solucionado, no se soluciono, no has corregido, no lo has corregido,
      no lo has arreglado, peta`,
        misbehaves: `no me funciona*, no me aparece*, no me carga*, no me muestra, no me sale*, no se refleja*,
      no coincide*, no redirige, no filtra, no valida, desaparec*`,
        trouble: "problema*, incorrect*, mal, no puedo, no se, no me, no esta, me sale, me da, falta, raro",
        slow: "lento*, lenta*, lentitud, tarda*, demora*",
        ask: `que es, que son, que hace, que significa, para que sirve, como funciona*, cual es, cuales son, donde esta*,
      donde se, diferencia entre, pregunta, duda, crees que, es posible, es mejor, que opinas, que piensas`,
        howTo: "como puedo, como hago, como se, como podemos, como podria",
        why: "por que, a que se debe",
        opener: "que, como, cual, donde, cuanto*, cuantas, quien, hay",
        lead: `por favor, porfa, quiero, quiero que, necesito, necesito que, hay que, tienes que, vamos a, ayudame a, y,
      luego, despues, pero, solo, no olvides, vas a, debes, tenemos que, me gustaria que, que opinas ?, que piensas ?`,
        filler: "si, bien, bueno, perfecto, ahora, tambien, primero, entonces, hola, me",
        dont: `no hace falta, no es necesario, no necesito, no quiero, no hay que, sin, nunca, en vez de, en lugar de,
      no te pido, no te estoy pidiendo, no quiero que, no necesito que, no hace falta que, no toques, no cambies,
      no modifiques, no hagas`,
        aside: `segun, siguiendo, de acuerdo con, de acuerdo a, basandote en, basado en, teniendo en cuenta, para evitar,
      si es necesario, si hace falta, en caso de, voy a probar, lo pruebo, voy a revisar, yo me encargo, yo hago,
      yo lo hago, ya hice, acabo de probar`,
        not: "no, no lo, no es un, no hay",
        inert: `manejo de errores, mensaje de error, sin problema, que bien, que bueno, como te dije, como dije,
      como quieras, el plan, revisado, mejorado, actualizado, desplegado, agregado, anadido, eliminado, cambiado,
      optimizado, refactorizado, generador`,
        polite: "puedes, podrias, podes, podemos, como estas, que tal, como va",
        working: `ya funciona, ahora funciona, funciono, ya quedo, ya esta, funciona bien, funciona correctamente,
      funciona perfecto, solucionado, corregido, arreglado`,
        choice: "opcion 1, opcion 2, primera opcion, segunda opcion",
        assent: "vale, dale, de acuerdo, adelante, hazlo, de una, procede, continua, esta bien"
      }
    });
  }
});
var thai_default;
var init_thai = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/languages/thai.ts"() {
    "use strict";
    thai_default = () => ({
      phrases: {
        fix: "แก้บั๊ก, แก้บัค, แก้บัก, แก้ปัญหา, ซ่อม, ฟิกซ์",
        debug: "ดีบั๊ก, ดีบัก, หาสาเหตุ, ไล่บั๊ก",
        review: "รีวิว, ตรวจโค้ด, ตรวจทาน, ตรวจงาน, ทบทวน, ประเมิน",
        audit: "ออดิท, ออดิต, ตรวจสอบทั้งระบบ, ตรวจทั้งระบบ, ตรวจประเมิน",
        secure: "อุดช่องโหว่, เจาะระบบ",
        migrate: "ไมเกรต, ไมเกรท, ย้ายข้อมูล, ย้ายฐานข้อมูล, ย้ายระบบ, ย้ายจาก, ย้ายไปใช้, อัปเกรด, อัพเกรด",
        refactor: "รีแฟคเตอร์, รีแฟกเตอร์, ปรับโครงสร้าง, จัดโครงสร้าง, จัดระเบียบ, จัดโค้ด",
        tidy: "แยก, เขียนใหม่, คลีน, เคลียร์โค้ด, ยุบรวม",
        rename: "เปลี่ยนชื่อ, ตั้งชื่อใหม่, แก้ชื่อ",
        optimise: "ออปติไมซ์, เร่งความเร็ว, เพิ่มความเร็ว, เพิ่มประสิทธิภาพ, จูน",
        test: "ทดสอบ, เทสต์, เทส",
        document: "แปลภาษา, แปลเป็น, ใส่คอมเมนต์, จดบันทึก",
        deploy: "ดีพลอย, ขึ้นเซิร์ฟเวอร์, ขึ้นโปรดักชัน, ปล่อยเวอร์ชัน, เอาขึ้น",
        design: "ออกแบบ, ดีไซน์, วางโครง",
        plan: "วางแผน",
        style: "จัดกึ่งกลาง, จัดวาง, ตกแต่ง, จัดหน้า",
        explain: "อธิบาย, สรุป, บอกหน่อย, เล่า, สอน, เปรียบเทียบ, แนะนำ",
        create: "เพิ่ม, สร้าง, เขียน, พัฒนา, ทำระบบ, ทำหน้า, ทำฟีเจอร์, ทำปุ่ม, รองรับ, เชื่อมต่อ, ใส่, อยากได้, อยากให้มี, ให้ส่ง",
        change: "แก้, แก้ไข, เปลี่ยน, ปรับ, อัปเดต, อัพเดท, อัพเดต, ย้าย, ทำให้, ตั้งค่า, ซ่อน, ขยาย, ลด",
        remove: "ลบ, เอาออก, ตัดออก",
        improve: "ปรับปรุง",
        check: "ตรวจ, ตรวจสอบ, เช็ค, เช็ก, ช่วยดู, ดูให้, สแกน",
        handle: "จัดการ",
        find: "ช่วยหา, ค้นหา, วิเคราะห์",
        run: "รัน, ติดตั้ง, รีสตาร์ท",
        chore: "คอมมิต, คอมมิท, พุช, เมิร์จ, ย้อนกลับ",
        security: "ความปลอดภัย, ปลอดภัย, ช่องโหว่, แฮก, แฮ็ก, ข้อมูลรั่ว, โจมตี",
        migration: "ไมเกรชัน, ไมเกรชั่น, โครงสร้างตาราง",
        smell: "ซ้ำซ้อน, โค้ดซ้ำ, อ่านง่าย, อ่านยาก, ไม่ได้ใช้, โค้ดรก",
        shortcomings: "จุดที่ควรปรับปรุง, จุดอ่อน, ข้อควรปรับปรุง",
        perf: "ประสิทธิภาพ, เร็วขึ้น, ไวขึ้น, ความเร็ว, กินแรม, กินเมม, คอขวด",
        looks: `ดูดี, สวย, หน้าตา, สี, ฟอนต์, ตัวอักษร, ตัวหนังสือ, ระยะห่าง, เลย์เอาต์, เลย์เอาท์, ธีม, พื้นหลัง, ตรงกลาง, ชิดซ้าย, ชิดขวา,
      ใหญ่ขึ้น, เล็กลง, เพี้ยน, แอนิเมชัน, บนมือถือ, กว้างขึ้น, แคบลง, ตัวหนา`,
        unsightly: "ล้นจอ, ซ้อนกัน, ทับกัน, เบี้ยว, ไม่สวย, ใหญ่เกินไป, เล็กเกินไป, ตกขอบ",
        widget: "ปุ่ม, หน้าจอ, เมนู, ไอคอน, โลโก้, การ์ด, แถบ, หน้าแรก, ขนาด",
        tests: "ยูนิตเทส, เทสเคส, ชุดทดสอบ",
        docs: "เอกสาร, คู่มือ, คอมเมนต์, คำอธิบาย, วิธีใช้, แผนภาพ",
        ops: "ด็อกเกอร์, โดเมน, ไปป์ไลน์",
        hosting: "เซิร์ฟเวอร์, คอนเทนเนอร์",
        blueprint: "สถาปัตยกรรม, โครงสร้างระบบ, ม็อกอัป, แผนงาน",
        capability: "ฟังก์ชัน, ตัวเลือก, คำสั่ง, ระบบ, ฟิลด์",
        novelty: "ฟีเจอร์",
        wish: "ให้สามารถ, แจ้งเตือน",
        vcs: "บรานช์",
        broken: `บั๊ก, บัค, บั้ก, เออเร่อ, เออเรอร์, ข้อผิดพลาด, ผิดพลาด, พัง, ล่ม, ค้าง, เด้งออก, แครช, ไม่ทำงาน, ใช้ไม่ได้, ใช้งานไม่ได้,
      ไม่ขึ้น, ไม่แสดง, ไม่ผ่าน, ไม่ติด, ไม่เข้า, ไม่ถูกต้อง, เข้าไม่ได้, กดไม่ได้, รันไม่ได้, ยังไม่ได้, จอขาว, หายไป, มีปัญหา, คำนวณผิด, ไม่ส่ง,
      ไม่บันทึก, ไม่โหลด, ไม่อัปเดต, ไม่เปลี่ยน, ไม่มีอะไรเกิดขึ้น`,
        trouble: "ไม่ได้, ผิด, แปลก, ปัญหา, ไม่ตรง, ไม่ออก, ไม่เจอ, ยังเหมือนเดิม",
        slow: "ช้า, อืด, หน่วง, กระตุก, โหลดนาน, นานมาก",
        ask: `คืออะไร, อะไร, ทำงานยังไง, ทำงานอย่างไร, ที่ไหน, ตรงไหน, อันไหน, ไฟล์ไหน, แบบไหน, ต่างกัน, หมายความว่า, สงสัย, ขอถาม,
      คำถาม, เท่าไหร่, ดีไหม, ดีมั้ย`,
        howTo: "ยังไง, อย่างไร, ทำไง",
        why: "ทำไม, เพราะอะไร",
        lead: "ช่วย, กรุณา, รบกวน, ขอ, อยากให้, อยาก, ต้องการ, แล้วก็, และ, แต่, แค่, จากนั้น, ฝาก, อย่าลืม",
        filler: "โอเค, ลอง, ต่อไป, ครับ, ค่ะ",
        dont: "ไม่ต้อง, อย่า, ห้าม, โดยไม่, ไม่จำเป็นต้อง, ไม่ได้ให้, ไม่ได้ขอให้",
        aside: "เดี๋ยวผม, เดี๋ยวเรา, เดี๋ยวลอง",
        not: "ไม่ใช่, ไม่มี",
        asked: "หน่อย, ให้หน่อย, ให้ที, ด้วย",
        done: "แล้ว, เสร็จแล้ว",
        mark: "ไหม, มั้ย, หรือเปล่า, หรือไม่, เหรอ, หรือยัง",
        inert: "อย่าง, ขอบคุณ, ของ, ขอบ, เช้า, สี่, เพิ่มเติม, ไม่มีอะไร, ไม่มีปัญหา, ผลลัพธ์, ได้ไหม, ได้มั้ย, ไม่เป็นไร",
        working: "ได้แล้ว, ผ่านแล้ว, หายแล้ว",
        choice: "ข้อแรก, แบบแรก, ตามนั้น",
        assent: "ใช่, ตกลง, ได้เลย, ทำเลย, จัดไป, ลุยเลย, ทำต่อ"
      }
    });
  }
});
function latinLanguages(text) {
  const words = new Set(text.split(" "));
  const count = (signs) => signs.split(/\s+/).filter((sign) => words.has(sign)).length;
  const counts = LATIN.map(({ signs }) => count(signs));
  const most = Math.max(...counts);
  if (count(ENGLISH_SIGNS) >= most) return [];
  return LATIN.filter((_, at) => counts[at] === most).map(({ load }) => load());
}
function otherScripts(text) {
  const found = [];
  if (!/[\u0400-\ud7a3]/.test(text)) return found;
  if (/[\u0e00-\u0e7f]/.test(text)) found.push(thai_default());
  if (/[а-я]/.test(text)) found.push(russian_default());
  if (/[\uac00-\ud7a3]/.test(text)) found.push(korean_default());
  if (/[\u3040-\u30ff]/.test(text)) found.push(japanese_default());
  else if (/[\u4e00-\u9fff]/.test(text)) found.push(chinese_default());
  return found;
}
function languagesOf(text) {
  const found = otherScripts(text);
  return [...found.length > 0 ? found : latinLanguages(text), english];
}
var ENGLISH_SIGNS, LATIN, senseLists;
var init_lexicon = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/lexicon.ts"() {
    "use strict";
    init_chinese();
    init_english();
    init_french();
    init_german();
    init_japanese();
    init_korean();
    init_portuguese();
    init_russian();
    init_spanish();
    init_thai();
    init_senses();
    ENGLISH_SIGNS = "the is are to you and it this that of for with in on my we i please";
    LATIN = [
      {
        load: spanish_default,
        signs: `de el la los las del un una y en con es al lo esto puedes pero cuando hay que por para como esta muy mi
      quiero necesito donde haz hazlo arregla arreglalo corrige agrega anade crea cambia actualiza revisa mejora
      mejoralo explica explicame elimina optimiza refactoriza implementa funciona sigue pruebas ahora eso este tambien
      arreglar corregir agregar crear cambiar actualizar eliminar revisar soluciona renombra despliega falla`
      },
      {
        load: portuguese_default,
        signs: `de o os da dos das um uma e em com nao na ao isso voce pode mas quando pra que por para como esta muito meu
      quero preciso onde faca corrija corrige arrume arruma adicione adiciona crie cria atualize melhore melhora
      explique explica remova otimize refatore implemente implementa funciona erro testes agora esse
      essa tambem corrigir adicionar criar atualizar conserte renomeie analise verifique escreva`
      },
      {
        load: french_default,
        signs: `de le la les l un une des du au et est en dans pour avec sur pas ne je j tu il on ce cette ca qu que qui mais
      quand mon moi tout oui stp peux-tu est-ce pourquoi fais mets corrige ajoute cree ameliore verifie explique
      explique-moi supprime renomme deploie marche fonctionne erreur ou nous vous c ces ajouter corriger
      creer ecris optimiser nettoie toujours`
      },
      {
        load: german_default,
        signs: `der die das den dem ein eine einen und ist sind nicht nichts mit fur fuer von zu im in auf beim ich du wir es
      wie wo warum bitte kannst mal noch jetzt alle alles ja mach fehler behebe beheben erstelle erstellen hinzu
      hinzufugen schreib schreibe schreiben erklare verbessere prufe funktioniert oder aber auch bei nach wenn dass
      sich wird geht aktualisieren andere entferne optimiere implementiere aufraumen umbenennen`
      }
    ];
    senseLists = (languages) => languages.flatMap(
      ({ phrases: phrases2 }) => Object.entries(phrases2).map(([name, list]) => [list, SENSES[name]])
    );
  }
});
function maskIdentifier(token) {
  if (!IDENTIFIER.test(token)) return token;
  const name = token.toLowerCase();
  if (WORDS_THAT_LOOK_LIKE_CODE.has(name)) return name;
  if (DOC_ENDINGS.some((ending) => name.endsWith(ending))) return " §docs ";
  if (OPS_NAMES.some((part) => name.includes(part))) return " §ops ";
  return name.endsWith(".css") || name.endsWith(".scss") ? " §looks " : " § ";
}
function foldWidth(text) {
  if (!NOT_ASCII.test(text)) return text;
  return text.normalize("NFC").replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 65248));
}
function foldScripts(text) {
  return text.replace(/[à-ÿё]/g, (letter) => letter.normalize("NFD").charAt(0)).replaceAll("ß", "ss").replaceAll("œ", "oe").replace(/[\u0e00-\u0e7f\u3040-\ud7a3]+/g, " $& ").replace(/[、—–]/g, ",").replaceAll("。", ".");
}
function dropApostrophes(text) {
  return text.replace(/(?<![a-z])([cdjlmnst]|qu)['’]/g, "$1 ").replace(/['’]/g, "");
}
function normalise(prose) {
  const lower2 = dropApostrophes(prose.replace(TOKEN, maskIdentifier).toLowerCase());
  const words = (NOT_ASCII.test(lower2.replaceAll("§", "")) ? foldScripts(lower2) : lower2).replace(/[!;\n]/g, ".").replace(/[:()]|(?<!\S)-(?!\S)/g, ",").replace(/[.,?]/g, " $& ").replace(/[^\w.,?+§\u0100-\u1fff\u3040-\ud7af-]+/g, " ");
  return `${words.trim()} `;
}
var NOT_ASCII, TOKEN, IDENTIFIER, WORDS_THAT_LOOK_LIKE_CODE, DOC_ENDINGS, OPS_NAMES;
var init_normalise = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/normalise.ts"() {
    "use strict";
    NOT_ASCII = /[^\0-~]/;
    TOKEN = /(?:(?<!\S)\.\.?)?[\w@#$~/\\-]+(?:[.:=?&%]+[\w@#$~/\\-]+)*(?:\(\))?/g;
    IDENTIFIER = /[_@#$~/\\.:=(]|[a-z][A-Z]|^--?\w/;
    WORDS_THAT_LOOK_LIKE_CODE = /* @__PURE__ */ new Set([
      "ui/ux",
      "ci/cd",
      "and/or",
      "github",
      "gitlab",
      "devops",
      "coderabbit",
      "jsdoc"
    ]);
    DOC_ENDINGS = [".md", ".mdx", ".mdc", ".rst", "readme", "changelog"];
    OPS_NAMES = ["dockerfile", "docker-compose", ".github/workflows", ".gitlab-ci", "nginx.conf"];
  }
});
function optionsFor(aim, inThai) {
  return BY_AIM[aim].map(([english3, thai2]) => inThai ? thai2 : english3);
}
var RUN_CHECKS, LATEST_CHANGES, SECURITY, DEPENDENCIES, BY_AIM;
var init_options = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/options.ts"() {
    "use strict";
    RUN_CHECKS = ["Run the build and tests, and report what fails", "รัน build และเทสต์ แล้วรายงานส่วนที่ไม่ผ่าน"];
    LATEST_CHANGES = ["Review the latest changes for bugs", "รีวิวการแก้ไขล่าสุดเพื่อหาบั๊ก"];
    SECURITY = [
      "Check input handling, auth and secrets for security holes",
      "ตรวจช่องโหว่ด้าน input, auth และ secret"
    ];
    DEPENDENCIES = ["List outdated or vulnerable dependencies", "ไล่ดู dependency ที่เก่าหรือมีช่องโหว่"];
    BY_AIM = {
      improve: [
        RUN_CHECKS,
        LATEST_CHANGES,
        SECURITY,
        ["Speed up one slow page, query or command that you name", "เร่งความเร็วหน้า คิวรี หรือคำสั่งที่คุณระบุ"],
        ["Simplify one module that you name, keeping its behaviour", "จัดโค้ดโมดูลที่คุณระบุให้ง่ายขึ้น โดยทำงานเหมือนเดิม"],
        DEPENDENCIES
      ],
      review: [
        RUN_CHECKS,
        LATEST_CHANGES,
        SECURITY,
        ["List dead, duplicated and overgrown code", "ไล่ดูโค้ดที่ไม่ได้ใช้ ซ้ำกัน หรือใหญ่เกินไป"],
        DEPENDENCIES,
        ["Review one module that you name, in depth", "รีวิวโมดูลที่คุณระบุอย่างละเอียด"]
      ],
      fix: [
        ["Fix the error whose message you paste", "แก้ error ตามข้อความที่คุณวางมา"],
        ["Fix a wrong result, given the steps and what you expected", "แก้ผลลัพธ์ที่ผิด ตามขั้นตอนและผลที่คุณคาดไว้"],
        ["Run the tests and fix the first failure", "รันเทสต์แล้วแก้ตัวแรกที่ไม่ผ่าน"],
        ["Fix the build, type and lint errors", "แก้ error จาก build, type และ lint"]
      ],
      looks: [
        ["Match a screenshot or mockup that you supply", "ปรับให้ตรงกับภาพหน้าจอหรือ mockup ที่คุณส่งมา"],
        ["Fix spacing and alignment on one screen", "แก้ระยะห่างและการจัดแนวในหน้าเดียว"],
        ["Make colours and type consistent on one screen", "ปรับสีและตัวอักษรในหน้าเดียวให้เข้ากัน"],
        ["Make one screen work at phone width", "ทำให้หน้าเดียวใช้งานได้บนจอมือถือ"]
      ],
      speed: [
        ["Profile one slow page or endpoint that you name", "วัดหาจุดช้าของหน้าหรือ endpoint ที่คุณระบุ"],
        ["Find repeated or unindexed database queries", "หาคิวรีที่ซ้ำหรือไม่มี index"],
        ["Cut start-up time or bundle size", "ลดเวลาเริ่มต้นหรือขนาด bundle"],
        ["Cut memory use in one process", "ลดการใช้หน่วยความจำของโปรเซสเดียว"]
      ],
      tidy: [
        ["Split the largest file or function", "แยกไฟล์หรือฟังก์ชันที่ใหญ่ที่สุด"],
        ["Merge duplicated logic in one module", "รวมโค้ดที่ซ้ำกันในโมดูลเดียว"],
        ["Remove unused code and dependencies", "ลบโค้ดและ dependency ที่ไม่ได้ใช้"]
      ]
    };
  }
});
function objectOf(verb, hits) {
  const { yieldsTo = [], yieldsEasily, role, kind } = verb.cue;
  const makesNew = kind === "feature" && !yieldsEasily;
  const reach = makesNew || kind === "chore" ? REACH : 2 * REACH;
  const near = hits.filter(
    (hit) => hit !== verb && hit.clause === verb.clause && (hit.start > verb.start || headLast(verb)) && Math.abs(hit.start - verb.end) <= reach && isNoun(hit)
  );
  if (headLast(verb)) near.reverse();
  const accepted = ({ cue }) => yieldsTo.includes(cue.kind) && (yieldsEasily === true || cue.weight >= FIRM_TOPIC);
  if (makesNew) return near.slice(0, 1).find(accepted);
  const confirms = ({ cue }) => role === "action" && cue.kind === kind && cue.weight >= TELLING;
  const objects = near.filter((hit) => accepted(hit) || confirms(hit));
  const [first] = objects;
  const givesWay = first?.cue.kind === "feature" || first?.cue.kind === "devops";
  return givesWay && objects.find(({ cue }) => cue.weight >= PLAIN_TOPIC && cue.kind !== "feature") || first;
}
function earlierSubject(verb, hits) {
  const { role, weight, yieldsTo = [] } = verb.cue;
  const endsClause = !hits.some((hit) => hit.clause === verb.clause && hit.start > verb.start);
  if (role !== "verb" || weight >= TELLING || !endsClause) return void 0;
  return hits.findLast(
    ({ cue, clause }) => clause === verb.clause - 1 && cue.weight >= PLAIN_TOPIC && !isVerb(cue) && yieldsTo.includes(cue.kind)
  );
}
var FIRM_TOPIC, PLAIN_TOPIC, TELLING, REACH, headLast, isNoun, decidingObject;
var init_objects = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/objects.ts"() {
    "use strict";
    init_senses();
    FIRM_TOPIC = 2;
    PLAIN_TOPIC = 2.5;
    TELLING = 4;
    REACH = 36;
    headLast = ({ words }) => words.charCodeAt(0) >= 12352;
    isNoun = ({ cue, use }) => cue.role === "topic" || cue.role === "symptom" || cue.role === "action" && use !== "request";
    decidingObject = (verb, hits) => verb.cue.yieldsTo && (objectOf(verb, hits) ?? earlierSubject(verb, hits));
  }
});
function force(hit, marked) {
  const requested = hit.use === "request";
  switch (hit.cue.role) {
    case "action":
    case "verb":
      if (requested) return 1;
      if (hit.use === "past") return 0.2;
      if (unspaced(hit)) return 0.8;
      return hit.cue.role === "action" ? 0.5 : 0.25;
    case "ask":
      return requested || marked || unspaced(hit) ? 1 : 0.45;
    case "opener":
      return requested ? marked ? 1 : 0.6 : 0;
    case "topic":
      return hit.words.startsWith("§") ? 0 : 1;
    case "symptom":
      return 1;
  }
}
function underVerb({ cue }, verb) {
  if (!verb || isVerb(cue) || isAsking(cue)) return 1;
  if (cue.role === "topic") return verb.use === "past" && verb.cue.kind !== "bug-fix" ? 0.6 : 1;
  return verb.use === "request" && verb.cue.kind === "feature" && cue.kind === "bug-fix" ? 0.5 : 1;
}
function voteOf(hit, hits, pastedError) {
  const { cue, words } = hit;
  const object = decidingObject(hit, hits);
  const points = Math.max(cue.weight, VERB_WITH_OBJECT);
  if (object) {
    const { kind, weight, mode } = object.cue;
    const faint = kind === "feature" && weight < 2;
    return { kind, points: faint ? VERB_WITH_FAINT_OBJECT : points, words: [words, object.words], mode };
  }
  const aboutError = pastedError && (isAsking(cue) || cue.yieldsTo?.includes("bug-fix"));
  if (aboutError) return { kind: "bug-fix", points, words: [words] };
  return { kind: cue.kind, points: cue.weight, words: [words], mode: cue.mode };
}
function saysNothing({ cue }, { points, words }, answers) {
  if (cue.role !== "verb") return cue.role === "opener";
  return points < TELLING || answers && words.length === 1;
}
function collectVotes({ hits, questions, answers }, pastedError, terse) {
  const votes = [];
  const asking = /* @__PURE__ */ new Set();
  const requesting = /* @__PURE__ */ new Set();
  let verb;
  for (const hit of hits) {
    if (isVerb(hit.cue) || verb?.clause !== hit.clause) verb = isVerb(hit.cue) ? hit : void 0;
    let factor = force(hit, questions.has(hit.sentence)) * underVerb(hit, verb);
    if (factor === 0) continue;
    const vote = voteOf(hit, hits, pastedError);
    if (terse && saysNothing(hit, vote, answers)) continue;
    const leads = factor > 0.5 && (isVerb(hit.cue) || isAsking(hit.cue));
    const inQuestion = asking.has(hit.clause) && !isAsking(hit.cue);
    if (inQuestion) factor *= hit.cue.role === "symptom" ? 0.7 : 0.5;
    else if (leads && requesting.size > 0) factor *= 0.8;
    if (leads && vote.kind === "question") asking.add(hit.clause);
    if (leads && vote.points >= TELLING && (hit.use === "request" || isAsking(hit.cue))) requesting.add(hit.sentence);
    votes.push({ ...vote, points: vote.points * factor, passing: !leads && hit.cue.role !== "symptom" });
  }
  if (!terse && [...questions].some((sentence) => !requesting.has(sentence))) {
    votes.push({ kind: "question", points: QUESTION_MARK, words: ["?"] });
  }
  if (answers) votes.push({ kind: "chore", points: ANSWER, words: [] });
  if (pastedError) {
    const points = requesting.size > 0 ? PASTED_ERROR_BESIDE_REQUEST : PASTED_ERROR;
    votes.push({ kind: "bug-fix", points, words: ["a pasted error"] });
  }
  return votes;
}
var VERB_WITH_OBJECT, VERB_WITH_FAINT_OBJECT, QUESTION_MARK, ANSWER, PASTED_ERROR, PASTED_ERROR_BESIDE_REQUEST, isAsking, unspaced;
var init_votes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/votes.ts"() {
    "use strict";
    init_objects();
    init_phrases();
    init_senses();
    VERB_WITH_OBJECT = 5.5;
    VERB_WITH_FAINT_OBJECT = 3.4;
    QUESTION_MARK = 3.4;
    ANSWER = 3.9;
    PASTED_ERROR = 5;
    PASTED_ERROR_BESIDE_REQUEST = 2;
    isAsking = (cue) => cue.role === "ask" || cue.role === "opener";
    unspaced = ({ words }) => isUnspaced(words.charCodeAt(0));
  }
});
function tally(votes) {
  return votes.reduce((sum, { points }, rank2) => sum + points * (rank2 === 0 ? 1 : 0.3 / rank2), 0);
}
function rank(reading, pastedError, wordCount2) {
  const byKind = /* @__PURE__ */ new Map();
  const seen = /* @__PURE__ */ new Set();
  for (const vote of collectVotes(reading, pastedError, wordCount2 < TERSE_WORDS).sort((a, b) => b.points - a.points)) {
    const key = `${vote.kind} ${vote.words.at(-1)}`;
    if (!seen.has(key)) byKind.set(vote.kind, [...byKind.get(vote.kind) ?? [], vote]);
    seen.add(key);
  }
  return [...byKind].map(([kind, votes]) => ({ kind, votes, points: tally(votes) })).sort((a, b) => b.points - a.points);
}
function doubt(best, other) {
  const akin = AKIN[best.kind]?.includes(other.kind) || AKIN[other.kind]?.includes(best.kind);
  return other.points * (akin || inPassing(other) && !inPassing(best) ? WEAK_RIVAL : 1);
}
function decide(reading, pastedError, wordCount2) {
  const [best, ...others] = rank(reading, pastedError, wordCount2);
  if (!best || best.kind === "chore") return null;
  const rival = Math.max(0, ...others.map((other) => doubt(best, other)));
  const needed = wordCount2 < SHORT_WORDS ? ENOUGH_SHORT : ENOUGH;
  const margin = wordCount2 < LONG_WORDS ? MARGIN : MARGIN_LONG;
  if (best.points < needed || best.points - rival < margin) return null;
  const words = best.votes.flatMap((vote) => vote.words).filter((word) => !word.startsWith("§"));
  return { kind: best.kind, mode: best.votes[0]?.mode, matched: [...new Set(words)] };
}
var TERSE_WORDS, SHORT_WORDS, LONG_WORDS, ENOUGH_SHORT, ENOUGH, MARGIN, MARGIN_LONG, WEAK_RIVAL, AKIN, inPassing;
var init_score = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/score.ts"() {
    "use strict";
    init_votes();
    TERSE_WORDS = 4;
    SHORT_WORDS = 9;
    LONG_WORDS = 30;
    ENOUGH_SHORT = 2.5;
    ENOUGH = 3.9;
    MARGIN = 0.5;
    MARGIN_LONG = 1.5;
    WEAK_RIVAL = 0.6;
    AKIN = {
      "bug-fix": ["ui", "review", "devops", "test", "perf"],
      feature: ["ui"]
    };
    inPassing = ({ votes }) => votes.every(({ passing }) => passing);
  }
});
function isOneSlipFrom(word, target) {
  let same = 0;
  while (same < target.length && word[same] === target[same]) same++;
  if (same === target.length) return false;
  const rest = word.slice(same + 1);
  const swapped = word[same] === target[same + 1] && word[same + 1] === target[same];
  return rest === target.slice(same + 1) || rest === target.slice(same) || word.slice(same) === target.slice(same + 1) || swapped && word.slice(same + 2) === target.slice(same + 2);
}
function correct(word) {
  const known = SHORT_SLIPS.get(word);
  if (known) return known;
  if (word.length < 5 || REAL_WORDS.has(word) || TARGETS.includes(word)) return word;
  for (const target of TARGETS) {
    if (target[0] === word[0] && Math.abs(target.length - word.length) < 2 && isOneSlipFrom(word, target))
      return target;
  }
  return word;
}
var TARGETS, SHORT_SLIPS, REAL_WORDS, correctTypos;
var init_typos = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/typos.ts"() {
    "use strict";
    TARGETS = "refactor review rename explain implement security migration migrate optimize performance deploy document documentation vulnerability investigate update layout question readme broken".split(" ");
    SHORT_SLIPS = /* @__PURE__ */ new Map([
      ["fxi", "fix"],
      ["fiz", "fix"],
      ["ifx", "fix"],
      ["eror", "error"],
      ["erorr", "error"],
      ["errror", "error"],
      ["tset", "test"],
      ["tets", "test"],
      ["aduit", "audit"],
      ["audti", "audit"],
      ["craete", "create"],
      ["creat", "create"],
      ["waht", "what"]
    ]);
    REAL_WORDS = /* @__PURE__ */ new Set(["reactor", "redactor", "broker", "migrator", "optimizer", "broke"]);
    correctTypos = (text) => text.split(" ").map(correct).join(" ");
  }
});
function standsAlone(text, start, end) {
  const dotted = (dot, step) => text[dot] === "." && joins(text.charAt(dot + step));
  const opens = isUnspaced(text.charCodeAt(start)) || !(joins(text.charAt(start - 1)) || dotted(start - 1, -1));
  const closes = isUnspaced(text.charCodeAt(end - 1)) || !(joins(text.charAt(end)) || dotted(end, 1));
  return opens && closes;
}
function markKeywords(prose, keywords) {
  const used = /* @__PURE__ */ new Map();
  let text = prose;
  let searched = lower(text);
  for (const keyword of keywords.toSorted((a, b) => b.phrase.length - a.phrase.length)) {
    const phrase = lower(foldWidth(keyword.phrase.trim()));
    if (!phrase) continue;
    const token = `§§${used.size}`;
    for (let at = searched.indexOf(phrase); at >= 0; at = searched.indexOf(phrase, at + 1)) {
      if (!standsAlone(searched, at, at + phrase.length)) continue;
      text = `${text.slice(0, at)} ${token} ${text.slice(at + phrase.length)}`;
      searched = lower(text);
      used.set(token, keyword);
      at += token.length;
    }
  }
  return { text, used };
}
function strongest(found) {
  const weight = (keyword) => keyword.weight ?? 1;
  const totals = /* @__PURE__ */ new Map();
  for (const keyword of found) totals.set(keyword.kind, (totals.get(keyword.kind) ?? 0) + weight(keyword));
  const total = (keyword) => totals.get(keyword.kind) ?? 0;
  return found.toSorted((a, b) => total(b) - total(a) || weight(b) - weight(a))[0];
}
var joins, lower;
var init_user_keywords = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/user-keywords.ts"() {
    "use strict";
    init_normalise();
    init_phrases();
    joins = (char) => char !== "" && ("0123456789_-/\\@§".includes(char) || char.toLowerCase() !== char.toUpperCase());
    lower = (text) => text.replaceAll("İ", "i").toLowerCase();
  }
});
var AIMS, english2, spanish, portuguese, french, german, russian, thai, chinese, japanese, korean, VAGUE_WORDS;
var init_vague_words = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/vague-words.ts"() {
    "use strict";
    AIMS = ["looks", "speed", "tidy", "review", "fix", "improve"];
    english2 = {
      looks: `nicer, prettier, it pretty, beautiful, beautify, look good, look nice, look better, look great, look modern,
    look professional, look more professional, look more modern, better ui, better ux, improve ui, improve the ui,
    improve ux, improve the ux, improve the design, improve the look`,
      speed: `faster, speed up, optimize, optimise, optimization, optimizations, more efficient, better performance,
    improve performance, improve the performance, more performant`,
      tidy: `refactor, clean, cleanup, cleaner, tidy, simplify, simpler, organize, organise, reorganize, reorganise,
    restructure, more organized, more organised, more maintainable, more readable, declutter`,
      review: `check, review, audit, look at, take a look, have a look, look over, look through, look around, go through,
    go over, analyze, analyse, analysis, scan, inspect, examine, evaluate, assess, assessment, critique, roast,
    deep dive, once-over, code review`,
      fix: "fix, debug, repair",
      improve: `improve, improvement, better, enhance, enhancement, polish, modernize, modernise, refine, overhaul, revamp,
    production ready, production-ready, more robust, more professional, next level`,
      whole: `project, codebase, code base, code-base, repo, repository, monorepo, whole app, entire app, my app,
    our app, this app, the app, whole application, entire application, my application, our application,
    this application, the application, whole system, entire system, whole site, entire site, my site, my website,
    our website, this website, the website, whole website, entire website, all the code, all code, all my code,
    all of the code, whole code, entire code, all files, all the files, all folders, every file, whole thing`,
      anything: `improvements, enhancements, any issue, any bug, any problem, any error, be improved, what to improve,
    ways to improve, how to improve, can improve, could improve, be better, done better, potential issue,
    potential bug, potential problem, possible issue, possible bug, code smell, weaknesses, low hanging fruit,
    low-hanging fruit, quick wins, think of this project, think about this project`,
      seek: "find, look for, search for, identify, suggest, propose, recommend, spot, hunt for",
      flaws: `bugs, issues, problems, mistakes, flaws, inconsistencies, gaps, anything, whatever, suggestions,
    recommendations, feedback, what you think, your thoughts, your opinion, best practice, tech debt, technical debt,
    inefficiencies, shortcomings, weak spot, pain point, red flag, anti-pattern, bad practice, errors`,
      concern: `security, vulnerab*, test, test coverage, documentation, docs, accessibility, scalability, reliability,
    error handling, edge case, dead code, unused code, duplicat*, redundan*, dependencies, naming, bottleneck`,
      pointer: `that, those, these, them, they, ok, okay, yes, yeah, no, sure, again, also, too, now, then, still, next,
    first, other, one, done, go ahead, your, last, error, the issues, the problems, this issue, this bug,
    the feedback, the errors`,
      specific: `add, create, implement, build, write, generate, install, deploy, commit, push, merge, rename, migrate,
    convert, replace, run, document, explain, describe, summarize, summarise, summary, overview, it does, works,
    is about, how does, why, crash, fail, broken, not work, doesnt, cant, cannot, wont, slow, wrong with the, diff,
    change, branch, pr, staged, image, screenshot, attached, above, below, the following, the review, this review,
    the audit, the check, checks, reviews, the fix, this fix, fixes, the scan, the analysis, the cleanup,
    the refactor, check out the, check if, check whether, check that, dont, not, focus, especially, specifically,
    only, let me check, let me look, let me review, i will, ill, is up, is the repo, is the project, much better,
    the list, the report, the logic, the implementation`,
      and: "and",
      the: "the, this, my, our",
      padding: `please, pls, plz, can, could, would, should, will, might, may, you, u, help, me, i, im, id, ive, we, us,
    want, need, like, to, lets, let, make, it, its, itself, a, an, some, bit, little, up, at, or, but, so, of, in, on,
    for, with, from, about, as, if, into, through, across, is, are, be, there, here, have, has, do, get, give, tell,
    show, know, see, think, feel, fit, what, whats, which, how, where, all, any, every, everything, something, entire,
    whole, overall, general, generally, full, fully, complete, completely, comprehensive, thorough, thoroughly, deep,
    deeply, detailed, detail, depth, in-depth, careful, carefully, quick, quickly, very, really, well, good, great,
    best, current, currently, existing, possible, potential, needed, necessary, code, source, app, application,
    system, site, website, backend, frontend, file, folder, thing, stuff, area, way, room, opportunit*, idea, bug,
    issue, problem, quality, performance, structure, architecture, organization, maintainability, readability,
    efficiency, state, wrong, missing, ui, ux, more, much, look, just, hi, hey, hello, claude, thanks, thank, perform,
    conduct, provide, read, understand, explore, take, take your time, even, try, going, ultrathink, think hard,
    senior, expert, engineer, developer, act, mess, messy, honest, following, follow, modern, user friendly,
    user-friendly, ugly, bad, correct, properly, is ok, looks ok, make sure, ensure, continue, keep, list, report,
    point out, found, come across, standard, professional, robust, solid, logic, implementation, where needed, aspect,
    line by line, top to bottom, end to end, such as, including, etc, else, both, each, than, by, it all, been, being,
    was, seem, around, out, over, worth, important, critical, major, minor, obvious, biggest, prioritize, prioritise,
    actionable, brutal, brutally, honestly, critically, systematically, extensive, holistic, closely, kindly, maybe,
    sense, strengths, come up with, software, program, consistent, consistency, usability, user experience,
    functionality, a plan`
    };
    spanish = {
      looks: "bonito, bonita, se vea mejor, se vea bien",
      speed: "optimiza, optimizar, optimizalo, mas rapido, mas rapida",
      tidy: "refactoriza, refactorizar, limpia, limpiar, limpialo, ordena, organiza, simplifica",
      review: `revisa, revisar, revises, revisalo, analiza, analizar, analices, audita, auditar, auditoria, evalua,
    examina, echa un vistazo, una revision, un analisis`,
      fix: "arregla, arreglar, arreglalo, corrige, corregir, corrigelo",
      improve: "mejora, mejorar, mejoralo, mejorala, mejores, mejor",
      whole: `proyecto, repositorio, toda la aplicacion, toda la app, todo el codigo, base de codigo, mi aplicacion, mi app,
    todos los archivos`,
      anything: "mejoras, sugerencias, cualquier error, cualquier problema, puede mejorar, posibles errores",
      seek: "busca, buscar, encuentra, sugiere, propon, identifica",
      flaws: "errores, problemas, fallos",
      pointer: "eso, vale, ahora, otra vez, tambien, si",
      specific: "agrega, anade, crea, crear, implementa, escribe, explica, explicame, falla, no funciona, seguridad",
      and: "y",
      padding: `hola, por favor, puedes, podrias, quiero, necesito, haz, hazlo, dime, dame, que, se, vea, mas, esto, este,
    esta, el, la, los, las, lo, un, una, mi, todo, todos, toda, codigo, aplicacion, un poco, de, del, al, en, para,
    como, hay, posibles, completo, completa, fondo, rendimiento, calidad, estructura, encuentres, veas, sea,
    necesario, algun, actual, estado, arquitectura, entero`
    };
    portuguese = {
      looks: "mais bonito, mais bonita",
      speed: "otimize, otimiza, otimizar, mais rapido",
      tidy: "refatore, refatora, refatorar, limpe, limpa, limpar, simplifique",
      review: `revise, revisao, analise, analisa, analisar, verifique, verifica, verificar, avalie, audite,
    uma olhada`,
      fix: "arrume, arruma, arrumar, corrija, corrigir, conserte, conserta, consertar",
      improve: "melhore, melhora, melhorar, melhor, aprimore",
      whole: "projeto, todo o codigo, toda a aplicacao, todo o sistema, meu app, todos os arquivos",
      anything: "melhorias, sugestoes, ser melhorado, qualquer erro, qualquer problema, possiveis erros",
      seek: "encontre, procure, busque, sugira, identifique, aponte",
      flaws: "erros, falhas",
      pointer: "agora, de novo, novamente, tambem, sim",
      specific: "adicione, crie, criar, implemente, escreva, explique, nao funciona, seguranca",
      and: "e",
      padding: `ola, oi, pode, voce, quero, preciso, faca, deixe, deixa, diga, veja, mais, isso, isto, esse, essa, neste,
    nesse, desse, deste, o, os, um, uma, meu, minha, tudo, inteiro, aplicacao, um pouco, da, na, em, possiveis, geral,
    desempenho, qualidade, estrutura, encontrar, necessario, algum, atual, arquitetura, ha`
    };
    french = {
      looks: "plus joli, plus jolie, plus beau, plus belle, embellis",
      speed: "optimiser, optimisez, optimise-le, plus rapide",
      tidy: "nettoie, nettoyer, nettoyez, refactorise, refactoriser, simplifie, plus propre",
      review: `verifie, verifier, verifiez, analyser, analysez, auditer, examiner, evalue, relis, revue, regarde,
    jette un oeil`,
      fix: "corriger, corrigez, repare, reparer",
      improve: "ameliore, ameliorer, ameliorez, ameliore-le, amelioration, mieux, meilleur",
      whole: `projet, depot, tout le code, base de code, toute l application, mon application, mon app, mon site,
    tous les fichiers`,
      anything: "ameliorations, d amelioration, etre ameliore",
      seek: "trouve, trouver, cherche, chercher, suggere, identifie",
      flaws: "erreurs, problemes, bogues",
      pointer: "oui, maintenant, encore, aussi",
      specific: "ajoute, ajouter, cree, creer, ecris, pourquoi, plante, pas, securite",
      and: "et",
      padding: `bonjour, salut, merci, stp, svp, s il te plait, s il vous plait, peux-tu, pouvez-vous, peux, peut, tu, je,
    veux, voudrais, fais, faire, rends, rends-le, dis-moi, moi, ca, ce, cette, ceci, qui, le, les, des, du, une, mon,
    ma, tout, tous, toute, dans, sur, pour, peu, plus, entier, complet, possibles, pistes, l, d, ensemble, qualite,
    trouves, est, y, actuel, etat, faut, pourrait`
    };
    german = {
      looks: "schoner, hubscher, besser aussehen",
      speed: "optimiere, optimieren, optimier, schneller",
      tidy: "raume, raum, aufraumen, bereinige, refaktoriere, vereinfache, sauberer",
      review: `prufe, pruf, prufen, uberprufe, uberprufen, analysiere, analysieren, untersuche, bewerte, schau, schaue,
    anschauen, ansehen, checke`,
      fix: "behebe, beheben, repariere, korrigiere",
      improve: "verbessere, verbessern, verbesser, besser, uberarbeite",
      whole: `projekt, projekts, codebasis, ganzen code, gesamten code, ganze app, gesamte app, gesamte anwendung,
    meine app, alle dateien`,
      anything: "verbesserungen, verbesserungsvorschlag*, verbesserungsmoglichkeiten, verbesserungspotenzial, vorschlage",
      seek: "finde, finden, suche, such, schlage, schlag",
      flaws: "fehler, fehlern, probleme, problemen, schwachen",
      pointer: "ja, jetzt, nochmal, auch",
      specific: "fuge, erstelle, implementiere, schreibe, erklare, warum, nicht, sturzt, sicherheit",
      and: "und",
      padding: `hallo, danke, bitte, kannst, konntest, kann, konnte, du, dir, ich, mir, man, wir, mochte, mach, mache,
    machen, sag, gib, mal, es, das, den, die, der, dem, dies, dieses, diesem, diesen, mein, meine, meinen, meinem,
    ein, eine, alles, alle, ganze, gesamte, komplette, grundlich, auf, nach, vor, fur, was, etwas, bisschen, mogliche,
    moglichen, anwendung, qualitat, sind, ist, gibt, ob, wo, wie, zu, im, findest, aktuellen, struktur, sie`
    };
    russian = {
      looks: "красив*",
      speed: "оптимизир*, ускор*, быстрее",
      tidy: "отрефактор*, рефакторинг, почист*, упрост*, наведи порядок",
      review: "проверь*, проверить, посмотр*, ревью, проанализир*, анализ, аудит, оцени*",
      fix: "исправь*, исправить, почини*",
      improve: "улучши*, лучше, доработа*",
      whole: "проект*, репозитори*, все приложение, весь код, кодовую базу, кодовой базе, кодовой базы, все файлы",
      anything: "улучшени*, можно улучшить, рекомендаци*, слабые места",
      seek: "найди*, найти, поищи*, предложи*",
      flaws: "баги, ошибки, проблемы",
      pointer: "да, ок, теперь, еще, снова, тоже",
      specific: "добав*, созда*, напиши*, реализу*, объясни*, почему, не, падает, безопасност*",
      and: "и",
      padding: `привет, пожалуйста, сделай*, проведи*, скажи*, дай, изучи*, это, этот, этом, этого, его, все, весь, всего,
    мой, моего, моем, наш, мне, код, кода, коде, приложение, сайт, в, на, по, для, что, как, можешь, можно, нужно,
    надо, хочу, полный, полностью, внимательно, возможные, производительность, качество, структуру, их, есть, ли,
    если, какие, найденные, целиком, состояние, архитектуру`
    };
    thai = {
      looks: "ดูดี, สวย, สวยงาม, เพี้ยน, แปลก",
      speed: "เร็วขึ้น",
      tidy: "รีแฟคเตอร์, จัดระเบียบ, สะอาด",
      review: "ตรวจ, ตรวจสอบ, เช็ค, เช็ก, รีวิว, ช่วยดู, วิเคราะห์",
      fix: "แก้, แก้ไข",
      improve: "เหมาะสม, ปรับ, ปรับปรุง, ดีขึ้น",
      whole: "โปรเจกต์, โปรเจค, โปรเจ็ค, โปรเจ็กต์, ทั้งระบบ, ทั้งแอป, ทั้งเว็บ, โค้ดทั้งหมด",
      anything: "ควรปรับปรุง, ควรแก้, ข้อเสนอแนะ, อะไรบ้าง, ตรงไหนบ้าง",
      seek: "หา, แนะนำ",
      flaws: "บั๊ก, ปัญหา, ข้อผิดพลาด",
      pointer: "อีก, โอเค, นั้น",
      specific: "เพิ่ม, สร้าง, เขียน, อธิบาย, ทำไม, ไม่ได้, ความปลอดภัย",
      padding: `ช่วย, ทำ, ให้, มัน, หน่อย, ที, ที่, ครับ, ค่ะ, คะ, นะ, ด้วย, นี้, ขึ้น, กว่า, ดู, ๆ, ทั้ง, ทั้งหมด, ทุกอย่าง, โค้ด, ระบบ,
    เว็บ, แอป, อยาก, หน้าตา, ว่า, มี, อะไร, บ้าง, ใน, ของ, และ, แล้ว, จุด, บอก, ได้, ไหม, ควร, ตรงไหน`
    };
    chinese = {
      looks: "美化, 好看, 美观",
      speed: "更快, 优化性能, 性能优化",
      tidy: "重构, 整理, 清理, 重構",
      review: "检查, 审查, 看看, 看一下, 看下, 分析, 评估, 审计, 檢查, 審查",
      fix: "修复, 修復",
      improve: "优化, 改进, 改善, 完善, 更好, 優化, 改進",
      whole: "项目, 工程, 代码库, 仓库, 整个系统, 整个应用, 所有代码, 全部代码, 所有文件, 專案",
      anything: "建议, 建議, 可以优化, 可以改进, 需要优化, 需要改进, 值得改进, 什么问题, 哪些问题, 潜在问题",
      seek: "找, 找出, 查找, 提出",
      flaws: "问题, 错误, 缺陷, 問題",
      pointer: "再, 继续, 好的, 那个, 刚才",
      specific: "添加, 增加, 新增, 创建, 实现, 生成, 写, 解释, 介绍, 总结, 为什么, 报错, 无法, 不能, 安全",
      padding: `你好, 请, 你, 帮我, 帮忙, 一下, 下, 这个, 这, 整个, 整体, 当前, 目前, 本, 所有, 全部, 全面, 仔细, 代码, 的, 我, 把,
    让, 它, 变得, 弄得, 做得, 更, 一点, 点, 吧, 吗, 呢, 性能, 界面, 结构, 质量, 有, 还有, 有没有, 是否, 存在, 什么, 哪些, 地方,
    可以, 并, 和, 给, 给出, 对, 进行, 中, 里, 一些, 請, 幫我, 這個, 整個`
    };
    japanese = {
      looks: "かっこよく, おしゃれに, 見た目を良く, 見た目をよく",
      speed: "最適化, 高速化, 速く",
      tidy: "きれいに, 綺麗に, リファクタリング, リファクタ, 整理",
      review: "レビュー, チェック, 確認, 見て, 分析, 評価, 点検, 監査, 見直して",
      fix: "直して, 修正",
      improve: "改善, 改良, 良く, よく, いい感じに, ブラッシュアップ",
      whole: "プロジェクト, コードベース, リポジトリ, アプリ全体, システム全体, コード全体, このアプリ",
      anything: "改善点, 改善案, 改善できる, 改善すべき, 問題点, 気になる",
      seek: "探して, 見つけて, 洗い出して, 提案, 挙げて",
      flaws: "バグ, 問題, 不具合",
      pointer: "それ, その, もう一度, 再度, はい",
      specific: "追加, 作成, 実装, 書いて, 説明, なぜ, エラー, できない, セキュリティ, 変更, 差分",
      padding: `これ, この, を, の, に, が, は, で, と, も, か, な, して, し, する, ください, 下さい, お願いします, ほしい, たい, です,
    ます, もっと, 全体, 全体的, 全部, すべて, 全て, コード, アプリ, ちょっと, パフォーマンス, 品質, 現在, 教えて, あれば, ある,
    あります, ないか, 何か, ところ, 点, 箇所, について`
    };
    korean = {
      looks: "예쁘게, 이쁘게, 멋지게",
      speed: "최적화, 빠르게",
      tidy: "리팩토링, 리팩터링, 깔끔하게",
      review: "검토, 리뷰, 점검, 분석, 확인, 살펴, 평가, 코드리뷰",
      fix: "고쳐, 수정",
      improve: "개선, 좋게, 다듬어",
      whole: "프로젝트, 코드베이스, 저장소, 레포지토리, 레포, 전체 코드, 코드 전체, 앱 전체, 모든 파일",
      anything: "개선점, 개선할, 개선사항, 개선 사항, 문제점",
      seek: "찾아, 제안",
      flaws: "버그, 문제",
      pointer: "그거, 다시, 네, 응, 이제",
      specific: "추가, 생성, 구현, 작성, 설명, 요약, 왜, 에러, 오류, 보안, 변경",
      padding: `이, 이거, 이것, 내, 우리, 현재, 지금, 전체, 전반, 적으로, 적인, 전부, 모든, 모두, 코드, 앱, 좀, 더, 한번, 해, 하고, 해서, 할,
    줘, 주세요, 줄래, 요, 봐, 보고, 만들어, 알려, 점, 부분, 있는지, 있으면, 그리고, 및, 성능, 구조, 품질, 을, 를, 은, 는, 가, 의, 에, 에서`
    };
    VAGUE_WORDS = { english: english2, spanish, portuguese, french, german, russian, thai, chinese, japanese, korean };
  }
});
function wordsFor(text) {
  const { english: english3, spanish: spanish2, portuguese: portuguese2, french: french2, german: german2, russian: russian2, thai: thai2, chinese: chinese2, japanese: japanese2, korean: korean2 } = VAGUE_WORDS;
  if (!/[\u0400-\ud7af]/.test(text)) return [english3, spanish2, portuguese2, french2, german2];
  if (/[\uac00-\ud7af]/.test(text)) return [korean2, english3];
  if (/[\u3040-\u30ff]/.test(text)) return [japanese2, english3];
  return [russian2, thai2, chinese2, english3];
}
function unlisted(gap) {
  return gap.split(" ").flatMap((word) => {
    if (word === "" || word === "-") return [];
    if (",.?".includes(word)) return ["break"];
    const code = word.charCodeAt(0);
    return Array(isUnspaced(code) ? Math.ceil(word.length / (code >= 12352 ? 2 : 4)) : 1).fill("unknown");
  });
}
function tokenise(text, languages) {
  const tokens = [];
  let at = 0;
  for (const match of findPhrases(text, listsOf(languages))) {
    const reportsPastWork = isAim(match.value) && (match.ending === "ed" || match.ending === "d");
    tokens.push(...unlisted(text.slice(at, match.start)), reportsPastWork ? "pointer" : match.value);
    at = match.end;
  }
  return [...tokens, ...unlisted(text.slice(at)), "break"];
}
function namesTarget(tokens) {
  let asks = false;
  let unknown = false;
  for (const [at, token] of tokens.entries()) {
    if (token === "break" || token === "and") [asks, unknown] = [false, false];
    unknown ||= token === "unknown";
    asks ||= asksForWork(token);
    if (unknown && (asks || token === "unknown" && tokens[at - 1] === "the")) return true;
  }
  return false;
}
function namesConcern(tokens) {
  const listed = tokens.filter((token) => token === "concern" || token === "flaws" || token === "anything");
  return tokens.includes("concern") && !(tokens.includes("whole") && isOpenEnded(tokens) && listed.length > 2);
}
function isSweeping(tokens, followUp, placed) {
  if (tokens.includes("specific") || namesTarget(tokens) || namesConcern(tokens)) return false;
  const unknown = tokens.filter((token) => token === "unknown").length;
  const plain = unknown === 0 && !tokens.includes("pointer");
  const whole = tokens.includes("whole");
  const openEnded = isOpenEnded(tokens);
  if (followUp) return whole && plain;
  if (!whole && !(placed && openEnded)) return plain && !placed;
  if (!openEnded && tokens.includes("fix")) return unknown === 0;
  const words = tokens.filter((token) => token !== "break").length;
  return unknown <= words * (openEnded ? MOST_UNKNOWN.openEnded : MOST_UNKNOWN.otherwise);
}
function mayHold(text, languages, parts) {
  const lists = languages.flatMap((words) => parts.map((part) => words[part]));
  const phrases2 = lists.join().replaceAll("*", "").split(",");
  return phrases2.some((phrase) => text.includes(phrase.trim()));
}
function withoutPlaces(prompt) {
  if (!["@", "~", "src/ "].some((sign) => `${prompt} `.includes(sign))) return null;
  const rest = prompt.replace(BROAD_PLACE, " ");
  const words = rest === prompt ? "§" : normalise(foldWidth((0, import_chunk_YU6DJ4D2.ownWords)(rest).prose));
  return words.includes("§") ? null : words;
}
function vagueAim(prompt, text, followUp) {
  if (prompt.length > LONGEST_READ) return null;
  const placed = text.includes("§");
  const words = placed ? withoutPlaces(prompt) : text;
  if (words === null) return null;
  const languages = wordsFor(words);
  const needsScope = followUp || words.length > LONGEST_BARE;
  if (needsScope && !mayHold(words, languages, followUp ? ["whole"] : ["whole", "anything"])) return null;
  const tokens = withoutDescriptions(tokenise(correctTypos(words), languages));
  const aim = AIMS.find((one) => tokens.includes(one)) ?? (isOpenEnded(tokens) ? "review" : null);
  return aim && isSweeping(tokens, followUp, placed) ? aim : null;
}
var LONGEST_READ, LONGEST_BARE, MOST_UNKNOWN, BROAD_PLACE, isAim, listsOf, asksForWork, withoutDescriptions, isOpenEnded;
var init_vague = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/vague.ts"() {
    "use strict";
    init_normalise();
    (0, import_chunk_YU6DJ4D2.init_own_words)();
    init_phrases();
    init_typos();
    init_vague_words();
    LONGEST_READ = 1e3;
    LONGEST_BARE = 120;
    MOST_UNKNOWN = { openEnded: 1 / 3, otherwise: 1 / 8 };
    BROAD_PLACE = /(?<!\S)(?:@(?:[\w.-]{1,40}\/|codebase|workspace|readme\.md)|(?:\.\/)?src\/|["'`]?~(?:\/[\w-]{1,40}){1,3}\/?["'`]?)(?!\S)/gi;
    isAim = (token) => AIMS.includes(token);
    listsOf = (languages) => languages.flatMap((words) => Object.entries(words).map(([part, list]) => [list, part]));
    asksForWork = (token) => isAim(token) || token === "seek" || token === "anything" || token === "flaws";
    withoutDescriptions = (tokens) => tokens.filter((token, at) => !(token === "unknown" && tokens[at - 1] === "the" && tokens[at + 1] === "whole"));
    isOpenEnded = (tokens) => tokens.includes("anything") || tokens.includes("flaws") && (tokens.includes("seek") || tokens.includes("review"));
  }
});
function wordCount(text) {
  let count = 0;
  for (const word of text.split(" ", 40)) {
    const code = word.charCodeAt(0);
    if (code >= 3584) count += word.length / (code >= 12352 ? 2 : 4);
    else if (code > "?".charCodeAt(0)) count++;
  }
  return count;
}
function classify(prompt, context = {}) {
  const { prose, pasted, pastedError } = (0, import_chunk_YU6DJ4D2.requestWords)(prompt);
  const marked = markKeywords(foldWidth(prose), context.keywords ?? []);
  const written = normalise(marked.text);
  const languages = languagesOf(written);
  const text = correctTypos(languages.reduce((words, { rewrite: rewrite3 }) => rewrite3?.(words) ?? words, written));
  const tokens = [...marked.used.keys()].join(", ");
  const reading = read(text, findPhrases(text, [[tokens, SENSES.capability], ...senseLists(languages)]));
  const found = [...new Set(reading.hits.flatMap(({ words }) => marked.used.get(words) ?? []))];
  const keyword = strongest(found);
  if (keyword) {
    const { kind: kind2, mode = modeOfKind(kind2) } = keyword;
    const matched = found.filter((other) => other.kind === kind2).map(({ phrase }) => phrase);
    return { kind: kind2, mode, vague: false, options: [], matched };
  }
  const decision = decide(reading, pastedError, wordCount(text));
  const aim = pasted ? null : vagueAim(prompt, written, context.followUp ?? false);
  const kind = decision?.kind ?? null;
  return {
    kind,
    mode: decision ? decision.mode ?? modeOfKind(decision.kind) : null,
    vague: aim !== null,
    options: aim ? optionsFor(aim, /[\u0e00-\u0e7f]/.test(text)) : [],
    matched: decision?.matched ?? []
  };
}
var init_classify = (0, import_chunk_LYJYNYA6.__esm)({
  "src/steer/routing/classify.ts"() {
    "use strict";
    init_grammar();
    init_kinds();
    init_lexicon();
    init_normalise();
    init_options();
    (0, import_chunk_YU6DJ4D2.init_own_words)();
    init_phrases();
    init_score();
    init_senses();
    init_typos();
    init_user_keywords();
    init_vague();
  }
});
