/**
 * A SCORM 1.2 host as strict as Moodle: it refuses a second start, any write outside a session, and
 * a value of the wrong form. It keeps only what is committed. The test page runs this function's text.
 */
export function strictHost(stored) {
  const score = /^(100|\d{1,2}(\.\d+)?)$/;
  const WRITABLE = {
    "cmi.core.exit": /^(time-out|suspend|logout|)$/,
    "cmi.core.lesson_location": /^.{0,255}$/,
    "cmi.core.lesson_status": /^(passed|completed|failed|incomplete|browsed)$/,
    "cmi.core.score.max": score,
    "cmi.core.score.min": score,
    "cmi.core.score.raw": score,
    "cmi.core.session_time": /^\d{2,4}:\d{2}:\d{2}(\.\d{1,2})?$/,
    "cmi.suspend_data": /^.{0,4096}$/,
  };
  const ERRORS = { 0: "No error", 101: "General exception", 301: "Not initialized", 403: "Element is read only", 405: "Incorrect data type" };
  const values = { "cmi.core.lesson_status": "not attempted", "cmi.core.lesson_mode": "normal", "cmi.core.credit": "credit", ...stored };
  let error = 0;

  function attempt(name, fault, effect) {
    error = fault;
    if (fault) api.refusals.push(`${name}: ${ERRORS[fault]}`);
    else effect();
    return String(!fault);
  }

  function writeFault(key, value) {
    if (!api.isRunning) return 301;
    if (!WRITABLE[key]) return 403;
    return WRITABLE[key].test(value) ? 0 : 405;
  }

  const api = {
    isRunning: false,
    kept: { ...values },
    writes: [],
    refusals: [],
    LMSInitialize: () => attempt("LMSInitialize", api.isRunning ? 101 : 0, () => (api.isRunning = true)),
    LMSGetValue: (key) => (api.isRunning ? (values[key] ?? "") : ""),
    LMSSetValue: (key, value) =>
      attempt(key, writeFault(key, value), () => {
        values[key] = value;
        api.writes.push(key);
      }),
    LMSCommit: () => attempt("LMSCommit", api.isRunning ? 0 : 301, () => (api.kept = { ...values })),
    LMSFinish: () => attempt("LMSFinish", api.isRunning ? 0 : 301, () => Object.assign(api, { kept: { ...values }, isRunning: false })),
    LMSGetLastError: () => String(error),
    LMSGetErrorString: (code) => ERRORS[code],
    LMSGetDiagnostic: () => "",
  };
  return api;
}
