// What the builder and the worker tell a page. python/forms.py and pages.py write it.

/**
 * @typedef {object} Field A box for a number or a formula, or a set of options.
 * @property {"number" | "formula" | "choice" | "choices" | "by hand"} kind
 * @property {string} label
 * @property {string[]} options
 * @property {string[]} symbols LaTeX
 * @property {string[]} names Python's, for the same symbols.
 * @property {boolean} condition
 *
 * @typedef {object} Numbers All that depends on who answers.
 * @property {{name: string, symbol: string, unit: string, text: string}[]} givens
 * @property {string[]} sentences What stands in the place of each mention of a given, in order.
 * @property {string} figure
 * @property {string} alt
 *
 * @typedef {object} Listed A question as the page of progress knows it.
 * @property {string} name
 * @property {string} title
 * @property {string} version It changes when the question does.
 * @property {boolean} isChecked
 * @property {unknown} numbers
 * @property {string} taught
 *
 * @typedef {object} Asked
 * @property {"exercise" | "turn" | "prediction"} kind
 * @property {string | null} variable
 * @property {Field[]} fields
 * @property {number} columns
 * @property {{kind: "code" | "words", start: string}[]} boxes
 * @property {Numbers | null} numbers Those of self-study.
 * @property {string[]} mentions The names and formulae in its prose that stand for givens.
 * @property {string | null} givensVariable
 * @property {string} givensCode
 * @property {string[]} above The notebook's code between the question before and this one.
 * @property {Record<string, [string, string]> | null} verdicts On every choice.
 * @property {string[]} hints
 * @property {string} criteria
 * @property {boolean} [hasFold]
 * @typedef {Listed & Asked} Facts
 *
 * @typedef {Record<string, {unit: string, title: string, address: string}>} Sections
 *
 * @typedef {object} Paper A lesson, a primer, a sheet or a homework.
 * @property {string} name
 * @property {"lesson" | "diagnostic" | "sheet" | "homework"} kind
 * @property {Facts[]} questions
 * @property {string[]} packed A lecturer's own checks.
 * @property {string} [notebook] Its address.
 *
 * @typedef {{name: string, kind: Paper["kind"], title: string, address: string, questions: Listed[]}} Unit
 *
 * @typedef {object} Page
 * @property {string} course
 * @property {string} top The way to the top of the site.
 * @property {{worker: string, editor: string, pyodide: string, archives: string[], libraries: Record<string, {archives: string[]}>}} files
 * @property {Sections} sections
 * @property {Paper} [paper]
 * @property {Unit[]} [units]
 *
 * @typedef {object} Piece Something that code has shown.
 * @property {number} box
 * @property {string} [text]
 * @property {string} [png]
 * @property {string} [status]
 * @property {number} [explorer]
 * @property {Record<string, {label: string, texts: string[], at: number}>} [sliders]
 */
