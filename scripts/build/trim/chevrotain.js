// What grammar/ does not use of chevrotain. test/build/trimmed.test.ts checks that the rest reads formulas alike.
import { fileURLToPath } from "node:url";

const MESSAGES = ["MismatchToken", "NotAllInputParsed", "NoViableAlt"];
const AT_LEAST_ONE = ["RepetitionMandatory", "RepetitionMandatoryWithSeparator"];
const all = (value, expressions) => Object.fromEntries(expressions.map((expression) => [expression, value]));

export const chevrotain = {
  packages: ["chevrotain"],
  clients: "grammar",
  calls: /(?<=(this|lexer|parser)\.)\w+/g,
  alias: { "lodash-es": fileURLToPath(new URL("lodash.js", import.meta.url)) },
  assume: {
    // The settings in read.ts and parser.ts: no validation, recovery, tracing, line numbers or concrete syntax tree.
    ...all("false", [
      "this.config.skipValidations === false",
      "this.config.safeMode === false",
      "!options.safeMode",
      "config.ensureOptimizations",
      "this.recoveryEnabled",
      "reSyncEnabled",
      "this.traceInitPerf === true",
      "trackLines === true",
      "/full/i.test(this.config.positionTracking)",
      "/onlyStart/i.test(this.config.positionTracking)",
      "this.outputCst === true",
      "!ref",
    ]),
    ...all("true", ["!this.outputCst", "isArray(tokenVocabulary)", "isArray(lexerDefinition)"]),
    "this.outputCst ? RECORDING_PHASE_CSTNODE : RECORDING_NULL_OBJECT": "RECORDING_NULL_OBJECT",
    // The grammar has no gates, and no tokens with longer alternatives.
    ...all("false", ["predicate !== void 0", "longerAlt !== void 0"]),
    // Nor has it repetitions that must match once.
    ...all(
      "false",
      ["prod", "subProd"].flatMap((name) => AT_LEAST_ONE.map((kind) => `${name} instanceof ${kind}`)),
    ),
    "getProductionDslName(currProd)": '""',
    ...all("undefined", ["LineTerminatorOptimizedTester", "charCodeToOptimizedIndex"]),
    defaultLexerErrorProvider: "{ buildUnexpectedCharactersMessage() {} }",
    // Syntax errors are worded in complaints.ts.
    defaultParserErrorProvider: `{ ${MESSAGES.map((kind) => `build${kind}Message() {}`)} }`,
    defaultGrammarResolverErrorProvider: "undefined",
  },
  omit: [
    // Mistakes in the grammar's definition, which the tests find with the whole library.
    /if \([^\n]*\) \{\s*throw (new )?Error\(\s*["'`](The |A Token|"safeMode|Error: Missing|Grammar rule)/,
    /if \((!isEmpty\(this.lexerDefinitionErrors\)|!_?Parser.DEFER_|includes\(this.definedRulesNames)/,
    /if \((!ruleToCall|!hasShortKeyProperty\(tokType\)\) \{\s*const error|originalError.KNOWN)/,
    /assertMethodIdxIsValid\(/,
    /\(function\(\w+DefinitionError/,
    /for \(let i = cc\(/,
    /static performSelfAnalysis/,
    /this.TRACE_INIT\("(Grammar Validations|Failed Optimization Warnings|clearRegExpParserCache)"/,
    /forEach\(this.lexerDefinitionWarning/,
    // The lexer's index of first characters, its modes, and its recovery.
    /tracer\("(initCharCodeToOptimizedIndexMap|Line Terminator Handling)"/,
    /canLineTerminator: /,
    /this.handleModes\(|if \(hasOnlySingleMode\)|if \(this.trackEndLines/,
    /if \((traceInitVal|currCharCodeToPatternIdxToConfig &&|has\(config, (PARENT|LABEL|P\w+_MODE|LONGER_ALT|START_))/,
    /(longerAlt|push|pop): patternIdxTo|patternIdxTo(LongerAltIdxArr|PushMode|PopMode) = /,
    /while \(foundResyncPoint === false/,
    // The parser's recovery, content assist and concrete syntax tree.
    /this.attemptInRepetitionRecovery\(/,
    /this.recoveryEnabled = /,
    /that.init(ContentAssist|PerformanceTracer)\(/,
    /(this.)?cst\w+\(|that.initTreeBuilder/,
    /error.context = /,
    // Forms of rule that the grammar does not have.
    /this\[`(AT_LEAST_ONE|consume|subrule|option|or|many|atLeastOne)/,
    /delete that(\[`(AT_LEAST_ONE|consume|subrule|option|or|many|atLeastOne)|.BACKTRACK)/,
    /this.BACKTRACK = /,
    /(AT_LEAST_ONE(_SEP)?|atLeastOne|option|many|or)\(\w+.*\) \{/,
    /forEach\(repetitionMandatory/,
  ],
};
