// The script of the tenant "acme". Edit it while the ingest service runs.
import { integer, lines, number, template } from "thresh";

export default lines(template`order ${{ order: integer }} paid ${{ amount: number }}`);
