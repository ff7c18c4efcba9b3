// Builds on another script: keeps the requests of an access log that failed.
import accessLog from "./access-log.js";

export default accessLog.filter((hit) => hit.status >= 400);
