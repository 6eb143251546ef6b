// Runs inside a network namespace: a SAT>IP server and an HDHomeRun that hear only multicast and broadcast, and a
// sender of two multicast streams to one port. It then runs its arguments as a program, and ends with it.
import { spawn } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'

const [address, hdhomerunReply, wantedFile, otherFile, program, ...args] = process.argv.slice(2)

async function listenOn(host, port, answer) {
  const socket = createSocket('udp4')
  socket.on('message', (datagram, from) => socket.send(answer(datagram), from.port, from.address))
  await once(socket.bind(port, host), 'listening')
  return socket
}

const description = '<root><device><friendlyName>Loft</friendlyName><X_SATIPCAP>DVBS2-4</X_SATIPCAP></device></root>'
const web = createServer((_, response) => response.end(description))
await once(web.listen(8080, address), 'listening')
const found = `HTTP/1.1 200 OK\r\nST: urn:ses-com:device:SatIPServer:1\r\nLOCATION: http://${address}:8080/\r\n\r\n`
const ssdp = await listenOn('239.255.255.250', 1900, (search) => (search.includes('SatIPServer:1') ? found : ''))
ssdp.addMembership('239.255.255.250', address)
await listenOn(address.replace(/\d+$/, '255'), 65001, () => Buffer.from(hdhomerunReply, 'hex'))

const sender = createSocket('udp4')
await once(sender.bind(0, address), 'listening')
sender.setMulticastInterface(address)
// As if another program were watching the other group.
const bystander = createSocket({ type: 'udp4', reuseAddr: true })
await once(bystander.bind(1234, '239.1.1.2'), 'listening')
bystander.addMembership('239.1.1.2', address)
for (const [group, file] of Object.entries({ '239.1.1.1': wantedFile, '239.1.1.2': otherFile })) {
  const bytes = readFileSync(file)
  let at = 0
  setInterval(() => {
    sender.send(bytes.subarray(at, (at += 1316)), 1234, group)
    if (at >= bytes.length) at = 0
  }, 5)
}

spawn(program, args, { stdio: 'inherit' }).on('close', (status) => process.exit(status))
