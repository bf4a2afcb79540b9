# Where in or around the building. `<name>` in a value stands for what `{name}` matched; " + " joins two values.
words:
  compass:
    north: north
    south: south
    east: east
    west: west
  side_letter:
    A: a
    B: b | baker
    C: c
    D: d | david
  side_sounding:
    B: be | bee | brave oh | brava
    C: see | sea | charles
    D: dee | dealt a
  ruled_out: |
    (not | instead of | rather than | stay out of | stay off [of] | keep off | keep out of) [on | to | in] [the]
  landmark: |
    parking lot | driveway | front yard | back yard | backyard | cul de sac | front door | back door
    side door | stairwell | lobby | loading dock | alley

details:
  side:
    values:
      <side_name>: "{side_name}"
      <side_letter>: |
        side {side_letter} $
        (the | on | to) {side_letter} side
      B: b side | side b | baker side
      C: |
        c side | side c | (the | in) rear | rear of | around back | (the | out) back (of | side | door) | back side
        backside
      D: d side | side d | david side
      A: ^ a side | side a (of | for | and) | front (of | side) | (to | on) the front $
      <side_sounding>: the {side_sounding} side
      <side_letter> + <side_letter>: "{side_letter} {side_letter} corner"
      <compass>: "{compass} (side | end | wall | flank | corner | bound)"
      left: left flank
      right: right flank
      ignore: |
        {side_name} [side] [{number}] exposure | exposure {side_name} | {side_name} (1 | 2 | 3) $
        (make you | making you | you will be | you are | i am | i will be | we will be) {side_name} $
        {side_name} 1 | {ruled_out} ({side_name} [side] | {side_letter} side) | from the {side_name} [side] to
    examples:
      take the Bravo side: B
      fire on side C: C
      around to the rear: C
      the north side: north

  floor:
    values:
      <ordinal>: "{ordinal} (floor | floors) | {ordinal} story window | (to | on | searching) the {ordinal} $"
      <ordinal> + <ordinal>: "{ordinal} (and | or) [the] {ordinal} (floor | floors)"
      <number>: |
        floor [number] {number} | number {number} floor | (primary | secondary | search | clear | fire | attack | line | start | down) on {number} $
      "1": ground floor | main floor
      "2": floor too | floor to $
      basement: basement | cellar
      attic: attic | cockloft | cock loft
      roof: roof | rooftop | topside | up top
      top: top floor
      sub <number>: sub (level | basement | floor) {number}
      ignore: |
        {ruled_out} ({ordinal} floor | basement | attic | roof) | from the {ordinal} floor [up | down] to
        no basement | floor {number} {measure} | roof (ladder | has) | roof is ({ing_word} | {unsound} | open) | (flat | pitched | metal | truss | tile) roof
    examples:
      up to the third floor: "3"
      floor two: "2"
      check the cockloft: attic

  exposure:
    values:
      <letter>: |
        {side_name:letter} [side] exposure | (the | on | to) {letter} [side] exposure | exposure {side_name:letter}
        exposure {letter} $ | exposure [building] on the {letter} side
      B: b exposure | exposure b
      C: c exposure | exposure c
      D: d exposure | exposure d
      <letter>-<number>: "{letter} {number} exposure | exposure {letter} {number}"
      <letter>-1: "{side_name:letter} 1"
      <letter>-2: (in | into) {side_name:letter} 2
      <number>: exposure {number} $
      <compass>: "{compass} [side] (exposure | exposures) | (exposure | exposures) (to | on) the {compass}"
      any: exposure | exposures | next door | (adjacent | neighboring) (building | house | structure)
      none: no (exposure | exposures)
    examples:
      protect the Delta exposure: D
      check exposure B-1: B-1
      exposures to the west: west

  zone:
    values:
      inside: |
        inside | interior | (we are | i am) [up | down] (on the {ordinal} floor | in the (basement | attic | cellar))
        (go | going | head | heading | headed | get | move | moving | back) in ($ | with | for | through | to | the | there | on)
        (make | making | made) (entry | a push) | (go | going | head | heading) [back] in | enter | entering
        (into | in) the [(front | back | rear) of the] (building | structure | house | fire building)
        (through | in) the (front | back | rear | side | {side_name}) [side] door | upstairs | downstairs
      ignore: (fire | smoke | flames | heat) [is] [{ing_word}] (inside | upstairs | downstairs | in the (building | house))
      outside: |
        (water | stream | it) (on | in | into | through) the [{ordinal} floor] (window | windows) | outside | exterior | from the (outside | street | yard | sidewalk | doorway | bucket | aerial | stick | ground)
        (search | check | walk) the [front | back] (yard | perimeter | grounds | woods) | (coming | backing | heading | way) out | exiting
        out of the (building | structure | house | collapse zone) | (stay | staying | keep | are | is) out $
        (not | nobody) [going | to] [go | goes] (inside | in | interior | enter) | no (entry | interior)
        from (going | getting) [back] (in | inside) | from entering | (not | nobody) (make | makes | making) entry
    examples:
      we're going in with a line: inside
      hit it from the exterior: outside
      do not go inside: outside

  spot:
    values:
      back door: rear door
      as said: |
        {landmark} | upstairs | downstairs | kitchen | bedroom | bathroom | living room | hallway | garage | porch | (apartment | room) {number}
    examples:
      in the parking lot: parking lot
