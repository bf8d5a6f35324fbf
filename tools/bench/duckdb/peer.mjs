// @ts-check
// The baseline of `bellwether analyze`, in DuckDB. It takes every short cut that the generated files allow:
// known columns, calendar years, no gaps and no checks.
//
//	node peer.mjs start                          loads the package and ends, which is timed to be taken off
//	node peer.mjs facts OUT FILE WACC TAX_RATE   ten indicators by entity and year
//	node peer.mjs journal OUT FILE               five items by month
//	node peer.mjs customers OUT FILE MONTH       a month's sales by partner

import { DuckDBInstance } from "@duckdb/node-api";

/**
 * @param {string} text
 * @returns {string} the text as an SQL literal
 */
const literal = (text) => `'${text.replaceAll("'", "''")}'`;

/**
 * The indicators are the catalog's, less the adjustments to EVA for which there are no figures.
 * @param {string} file
 * @param {string} wacc
 * @param {string} taxRate
 * @returns {string}
 */
function facts(file, wacc, taxRate) {
  const flows = ["sales", "net_income", "income_tax", "interest_expense"];
  const balances = ["total_assets", "current_assets", "inventory", "cash", "equity", "total_liabilities", "current_liabilities", "debt"];
  return `
    WITH totals AS (
      SELECT entity, left(period, 4) AS year, item, sum(value) AS value
      FROM read_csv(${literal(file)}, auto_detect = false, header = true,
        columns = {entity: 'VARCHAR', period: 'VARCHAR', item: 'VARCHAR', value: 'DOUBLE'})
      WHERE item IN (${flows.map(literal)}) OR suffix(period, '-12')
      GROUP BY ALL
    ), years AS (
      SELECT entity, year, ${[...flows, ...balances].map((item) => `sum(value) FILTER (item = '${item}') AS ${item}`)}
      FROM totals GROUP BY ALL
    ), steps AS (
      SELECT *, net_income + income_tax AS ebt, ebt + interest_expense AS ebit,
        ebit - greatest(ebit, 0) * if(ebt > 0, least(greatest(income_tax / ebt, 0), 1), ${Number(taxRate)}) AS nopat,
        total_assets - greatest(cash - 0.5 * current_liabilities, 0) - (total_liabilities - debt) AS noa
      FROM years
    ), indicators AS (
      SELECT entity, year,
        nopat - ${Number(wacc)} * coalesce(lag(noa) OVER (PARTITION BY entity ORDER BY year), noa) AS eva,
        net_income / equity AS roe, ebit / total_assets AS roa, net_income / sales AS ros,
        current_assets / current_liabilities AS current_ratio, (current_assets - inventory) / current_liabilities AS quick_ratio,
        total_liabilities / total_assets AS debt_ratio, ebit / interest_expense AS interest_cover,
        sales / total_assets AS asset_turnover, 365 * inventory / sales AS inventory_days
      FROM steps
    )
    SELECT entity, year AS period, kpi, value, 'ok' AS state
    FROM (UNPIVOT indicators ON COLUMNS(* EXCLUDE (entity, year)) INTO NAME kpi VALUE value)`;
}

/**
 * @param {string} file
 * @returns {string} the debits less the credits by month, account, partner and centre
 */
const sums = (file) => `
  WITH pairs AS MATERIALIZED (
    SELECT date_trunc('month', day) AS month, debit, credit, partner, centre, sum(amount) AS amount
    FROM read_csv(${literal(file)}, auto_detect = false, header = true, delim = ';', decimal_separator = ',', dateformat = '%d.%m.%Y',
      columns = {day: 'DATE', document: 'VARCHAR', text: 'VARCHAR', debit: 'INTEGER', credit: 'INTEGER',
        amount: 'DECIMAL(18, 2)', partner: 'VARCHAR', centre: 'VARCHAR'})
    GROUP BY ALL
  )
  SELECT month, account, partner, centre, sum(amount) AS amount
  FROM (SELECT month, debit AS account, partner, centre, amount FROM pairs UNION ALL SELECT month, credit, partner, centre, -amount FROM pairs)
  GROUP BY ALL`;

/**
 * @param {string} file
 * @returns {string}
 */
function journal(file) {
  /** @type {(first: number, last: number) => string} */
  const moved = (first, last) => `coalesce(sum(amount) FILTER (account // 1000 BETWEEN ${first} AND ${last}), 0)`;
  return `
    WITH sums AS MATERIALIZED (${sums(file)}), items AS (
      SELECT strftime(month, '%Y-%m') AS period,
        -${moved(601, 604)} AS sales, ${moved(521, 528)} AS personnel_costs, -${moved(500, 699)} AS net_income,
        sum(${moved(221, 221)}) OVER (ORDER BY month) AS cash, sum(${moved(311, 311)}) OVER (ORDER BY month) AS receivables_short
      FROM sums GROUP BY month
    )
    SELECT 'firm' AS entity, period, kpi, value, 'ok' AS state
    FROM (UNPIVOT items ON COLUMNS(* EXCLUDE (period)) INTO NAME kpi VALUE value)`;
}

/**
 * @param {string} file
 * @param {string} month such as 2024-12
 * @returns {string}
 */
const customers = (file, month) => `
  SELECT partner AS key, partner AS label, -sum(amount) AS value, NULL AS base, NULL AS change
  FROM (${sums(file)}) WHERE account // 1000 BETWEEN 601 AND 604 AND strftime(month, '%Y-%m') = ${literal(month)} GROUP BY partner`;

/** @type {Record<string, (...args: string[]) => string>} */
const queries = { facts, journal, customers };

const [task, out, ...args] = process.argv.slice(2);
if (task !== "start") {
  const connection = await (await DuckDBInstance.create()).connect();
  await connection.run(`COPY (${queries[task](...args)}) TO ${literal(out)} (FORMAT csv, HEADER)`);
}
