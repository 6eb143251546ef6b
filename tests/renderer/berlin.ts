// Import this first: formatters take the zone when their module loads. In 2025 the clocks there went forward on
// 30 March and back on 26 October.
process.env.TZ = 'Europe/Berlin'
