import type { QqmathSettings } from "../../panels/qqmath.ts";

const FAMILIES = new Map(
  Object.entries({
    qnorm: "Normal",
    qunif: "Uniform",
    qexp: "Exponential",
    qt: "t",
    qchisq: "Chi-squared",
    qgamma: "Gamma",
    qbeta: "Beta",
    qf: "F",
    qweibull: "Weibull",
    qlnorm: "Log-normal",
    qlogis: "Logistic",
    qcauchy: "Cauchy",
  }),
);

/** "Normal quantiles", "t quantiles (df = 10)", or "f-value" for the standard uniform distribution. */
export function quantileTitle(distribution: QqmathSettings["distribution"] = "qnorm"): string {
  const text = typeof distribution === "string" ? distribution.trim() : distribution.name;
  const [, name = "", parameters] = /^(\w+)(?:\(\s*p\s*(?:,\s*([^()]*))?\))?$/.exec(text) ?? [];
  if (name === "p" || (name === "qunif" && !parameters)) return "f-value";
  return FAMILIES.has(name)
    ? `${FAMILIES.get(name)} quantiles${parameters ? ` (${parameters})` : ""}`
    : "Theoretical quantiles";
}
