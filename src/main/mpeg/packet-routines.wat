;; What every packet of a file goes through. `npm run assemble` turns this into packet-routines.ts.
(module
  (import "packets" "memory" (memory 0))

  ;; Copies 188 bytes. The last vector overlaps the one before it.
  (func $copy (export "copy") (param $from i32) (param $to i32)
    (v128.store offset=0 (local.get $to) (v128.load offset=0 (local.get $from)))
    (v128.store offset=16 (local.get $to) (v128.load offset=16 (local.get $from)))
    (v128.store offset=32 (local.get $to) (v128.load offset=32 (local.get $from)))
    (v128.store offset=48 (local.get $to) (v128.load offset=48 (local.get $from)))
    (v128.store offset=64 (local.get $to) (v128.load offset=64 (local.get $from)))
    (v128.store offset=80 (local.get $to) (v128.load offset=80 (local.get $from)))
    (v128.store offset=96 (local.get $to) (v128.load offset=96 (local.get $from)))
    (v128.store offset=112 (local.get $to) (v128.load offset=112 (local.get $from)))
    (v128.store offset=128 (local.get $to) (v128.load offset=128 (local.get $from)))
    (v128.store offset=144 (local.get $to) (v128.load offset=144 (local.get $from)))
    (v128.store offset=160 (local.get $to) (v128.load offset=160 (local.get $from)))
    (v128.store offset=172 (local.get $to) (v128.load offset=172 (local.get $from))))

  (func $sectionSize (param $section i32) (result i32)
    (i32.add
      (i32.const 3)
      (i32.or
        (i32.shl (i32.and (i32.load8_u offset=1 (local.get $section)) (i32.const 0x0f)) (i32.const 8))
        (i32.load8_u offset=2 (local.get $section)))))

  (func $crcField (param $section i32) (result i32)
    (i32.load (i32.sub (i32.add (local.get $section) (call $sectionSize (local.get $section))) (i32.const 4))))

  ;; A section's place in the table of repeats: its first 12 bytes, its CRC_32, and the assembly that it came through.
  (func $slot (param $repeats i32) (param $crc i32) (result i32)
    (i32.add (local.get $repeats) (i32.and (local.get $crc) (i32.const 0x3ffe0))))

  ;; For a whole section in the long form, which has just been assembled.
  (func (export "ignoreRepeats") (param $repeats i32) (param $assembly i32)
    (local $crc i32) (local $slot i32)
    (local.set $crc (call $crcField (local.get $assembly)))
    (local.set $slot (call $slot (local.get $repeats) (local.get $crc)))
    (v128.store (local.get $slot) (v128.load (local.get $assembly)))
    (i32.store offset=12 (local.get $slot) (local.get $crc))
    (i32.store offset=16 (local.get $slot) (local.get $assembly)))

  (func (export "heedRepeats") (param $repeats i32) (param $crc i32)
    (i32.store offset=16 (call $slot (local.get $repeats) (local.get $crc)) (i32.const 0)))

  (func $isIgnored (param $repeats i32) (param $assembly i32) (param $section i32) (result i32)
    (local $crc i32) (local $slot i32)
    (local.set $crc (call $crcField (local.get $section)))
    (local.set $slot (call $slot (local.get $repeats) (local.get $crc)))
    (i32.and
      (i32x4.all_true
        (i32x4.eq
          (v128.load (local.get $slot))
          (i32x4.replace_lane 3 (v128.load (local.get $section)) (local.get $crc))))
      (i32.eq (i32.load offset=16 (local.get $slot)) (local.get $assembly))))

  ;; Does for a plain packet what SectionAssembler would, provided that each section that ends in it is an ignored
  ;; repeat. Otherwise it gives 0, and the assembly is as it was. The 16 bits before an assembly count its bytes.
  (func $assemble (param $repeats i32) (param $assembly i32) (param $packet i32) (result i32)
    (local $count i32) (local $filled i32) (local $from i32) (local $end i32) (local $next i32)
    (local $starts i32)
    (local.set $count (i32.sub (local.get $assembly) (i32.const 2)))
    (local.set $filled (i32.load16_u (local.get $count)))
    (local.set $from (i32.add (local.get $packet) (i32.const 4)))
    (local.set $next (local.tee $end (i32.add (local.get $packet) (i32.const 188))))
    ;; payload_unit_start_indicator, and with it the pointer_field
    (if (local.tee $starts (i32.and (i32.load8_u offset=1 (local.get $packet)) (i32.const 0x40)))
      (then
        (local.set $from (i32.add (local.get $from) (i32.const 1)))
        (local.set $next (i32.add (local.get $from) (i32.load8_u offset=4 (local.get $packet))))
        (if (i32.gt_u (local.get $next) (local.get $end)) (then (return (i32.const 0))))))
    (block $taken
      ;; The rest of an earlier section
      (if (local.get $filled)
        (then
          (call $copy (local.get $from) (i32.add (local.get $assembly) (local.get $filled)))
          (local.set $filled (i32.add (local.get $filled) (i32.sub (local.get $next) (local.get $from))))
          (if (i32.lt_u (local.get $filled) (call $sectionSize (local.get $assembly)))
            (then
              (br_if $taken (i32.eqz (local.get $starts)))
              (return (i32.const 0))))
          (if (i32.eqz (call $isIgnored (local.get $repeats) (local.get $assembly) (local.get $assembly)))
            (then (return (i32.const 0))))
          (local.set $filled (i32.const 0))))
      ;; Those that start here
      (loop $sections
        (br_if $taken (i32.eq (local.get $next) (local.get $end)))
        (br_if $taken (i32.eq (i32.load8_u (local.get $next)) (i32.const 0xff)))
        (local.set $from (local.get $next))
        (local.set $next (i32.add (local.get $from) (call $sectionSize (local.get $from))))
        (if (i32.le_u (local.get $next) (local.get $end))
          (then
            (br_if $sections (call $isIgnored (local.get $repeats) (local.get $assembly) (local.get $from)))
            (return (i32.const 0)))))
      (call $copy (local.get $from) (local.get $assembly))
      (local.set $filled (i32.sub (local.get $end) (local.get $from))))
    (i32.store16 (local.get $count) (local.get $filled))
    (i32.const 1))

  ;; Passes over unwatched packets and ignored repeats, copies up to $room plain packets to $to, and returns the address
  ;; of the first packet that needs more. skimmer.ts lays out the $tables, and pid-states.ts says what a state means.
  (func (export "skim") (param $tables i32) (param $at i32) (param $end i32) (param $to i32) (param $room i32)
    (result i32)
    (local $second i32) (local $pid i32) (local $entry i32) (local $state i32) (local $assembly i32) (local $copied i32)
    (block $stop
      (loop $packets
        (br_if $stop (i32.ge_u (local.get $at) (local.get $end)))
        (br_if $stop (i32.ne (i32.load8_u (local.get $at)) (i32.const 0x47)))
        (local.set $second (i32.load8_u offset=1 (local.get $at)))
        (local.set $pid
          (i32.or
            (i32.shl (i32.and (local.get $second) (i32.const 0x1f)) (i32.const 8))
            (i32.load8_u offset=2 (local.get $at))))
        (local.set $entry (i32.add (local.get $tables) (i32.shl (local.get $pid) (i32.const 1))))
        (if (local.tee $state (i32.load16_u (local.get $entry)))
          (then
            ;; Not plain, or with its transport_error_indicator set
            (br_if $stop
              (i32.ne (i32.and (local.get $state) (i32.const 0x1ff)) (i32.load8_u offset=3 (local.get $at))))
            (br_if $stop (i32.and (local.get $second) (i32.const 0x80)))
            ;; PlainPackets.handled
            (if (i32.and (local.get $state) (i32.const 0x200))
              (then
                (local.set $assembly
                  (i32.load offset=0x4000 (i32.add (local.get $tables) (i32.shl (local.get $pid) (i32.const 2)))))
                (br_if $stop (i32.eqz (local.get $assembly)))
                (br_if $stop
                  (i32.eqz
                    (call $assemble
                      (i32.add (local.get $tables) (i32.const 0xc000)) (local.get $assembly) (local.get $at)))))
              (else
                ;; PlainPackets.copied
                (if (i32.and (local.get $state) (i32.const 0x400))
                  (then
                    (br_if $stop (i32.eq (local.get $copied) (local.get $room)))
                    (call $copy (local.get $at) (local.get $to))
                    (local.set $to (i32.add (local.get $to) (i32.const 188)))
                    (local.set $copied (i32.add (local.get $copied) (i32.const 1)))))))
            ;; The next continuity_counter
            (i32.store16
              (local.get $entry)
              (i32.or
                (i32.and (local.get $state) (i32.const 0xfff0))
                (i32.and (i32.add (local.get $state) (i32.const 1)) (i32.const 0x0f))))))
        (local.set $at (i32.add (local.get $at) (i32.const 188)))
        (br $packets)))
    (i32.store offset=0x4c000 (local.get $tables) (local.get $copied))
    (local.get $at)))
