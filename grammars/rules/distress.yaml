# A firefighter in trouble, however it is said: one of ours, then any words that join, then what befell them.
words:
  member: |
    firefighter | firefighters | ff | a brother | (2 | 3 | 4 | both) of us | 1 of (ours | us | mine | our own) | crew member | crew members | member | members
    (my | our | his | her | their) (partner | officer | nozzleman | nozzle man | backup man | guy | guys | crew | man | men | people | rookie | engineer | driver | team | boss | cap | lt | buddy)
    (1 | 2 | both) of (my | our | the [truck | engine | ladder | rescue]) (guys | crew | men | members | firefighters) | (1 | 2) of (my | our) people
    (my | our) (backstep | pump operator | operator | chauffeur | tillerman | irons man | can man | junior man)
    (a | the) (crew | rookie | nozzleman) | captain | lieutenant | probie | (interior | attack | search | roof | hose | truck | engine) (crew | team)
    partner | nozzleman | (2 | 3 | 4) of ours
  its_crew: "[is] [whole | entire] (crew | officer | guys)"  # "Engine 4's crew"
  myself: i | we
  joining: |
    is | are | am | was | has | have | got | been | just | now | still | who | that | also | both | all | getting | get
    completely | totally | kind of | really | definitely | badly | seriously | possibly | probably | a little | pretty
    (may | might | could | must) (be | have) | (appears | seems) to (be | have) | (i | we) think | reported | inside
    up here | down here | in here | in there | become | became
  held_fast: |
    trapped | pinned | entangled | tangled | buried | cut off | stuck | snagged | wedged | boxed in | blocked in by [the] fire | surrounded
    hung up (on | in) | caught (on | in | under | up in | by) | wrapped up in | under (the | a) (debris | collapse | rubble | beam | ceiling)
  astray: lost | disoriented | turned around | separated
  stricken: |
    choking | with chest (pain | pains) | having (chest | a heart | trouble breathing | a seizure | a stroke | difficulty breathing) | unconscious | unresponsive
    not (breathing | moving | responding | conscious | getting up | waking up) | collapsed | passed out | blacked out | in cardiac arrest
    went down (in | on | at | hard) | in distress | in trouble | no pulse | out cold | seizing | electrocuted
  harmed: |
    with [serious | bad] (burns | injuries) | hurt | injured | burned | burnt | burning up | bleeding (badly | bad | from | heavily) | (hit | struck) by (a | an | falling | debris | the (ceiling | roof | wall))
    (broke | broken) (my | his | her | a | an) (leg | ankle | arm | back | hip)
  underfoot: floor | roof | stairs | deck | decking | ceiling | porch | skylight | ice | steps
  fallen: |
    (fell | fallen | crashed) through | (went | gone | dropped | broke | stepped) through (to | into | up to | the {underfoot})
    (fell | fallen) (off | from | into | in | down | about)
    (went | dropped) into (the | a) hole | in (the | a) hole | through the (floor | roof)
  came_down: |
    tipped over | toppled | came down | come down | coming down | collapsed | fell | fell in | caved in | gave way | gave out | let go | landed
  failed: |
    is gone | failed | ran out | is not working | came off | got (knocked | ripped | pulled | torn) (off | loose) | quit | cracked | melted
    is (broken | empty | almost gone | leaking | failing | cracked | melting | malfunctioning | about gone)
    stopped working | malfunctioned
  way_out: |
    way | exit | egress | door | stairs | stairwell | stairway | wall | window | ladder | hose | hoseline | line | bearings
  limb: leg | legs | arm | arms | foot | feet | hand | ankle | knee | hip | shoulder | pack | air pack | bottle | scba | tank
  unable: can not | could not | unable to | not able to | have not | still have not | can not seem to | not going to
  low_air:
    low air: |
      low on air | low air | vibralert | (my | our) bell is (ringing | going) | bell has been ringing | air is (getting | running) low
  # Trouble that befalls these is somebody else's, or nobody's.
  civilian: |
    victim | victims | patient | patients | occupant | occupants | resident | residents | worker | child | children | kid
    kids | baby | owner | homeowner | woman | lady | male | female | person | civilian | civilians | driver | passenger
    caller | neighbor | bystander | wife | husband | mother | father | mom | dad | grandma | grandpa | grandmother | grandfather
    son | daughter | boy | girl | tenant | employee | hiker | pedestrian | cyclist | rider | dog | cat | horse | pet
  thing: |
    tree | pole | fence | sign | mailbox | elevator | computer | mdc | mdt | cad | internet | phone | system | repeater
    network | pump | generator | saw | fan | camera | gate | valve | key | keys | cap | lid | hydrant | door | wind
    pressure | temperature | battery | siren | bridge | antenna | cable | limb | branch | signal | rig | tool | axe
    halligan | nozzle | wrench | cover | paperwork | ball | tub | wifi | hatch | lightning | car | unit | wires | wire | lines | wall

details:
  trouble:
    values:
      lost: |
        {myself} {joining} [{joining}] [{joining}] {astray}
        ({member} [{other_word} | {name_part}] | {unit}) {joining} [{joining}] {astray} ($ | in | on | inside | somewhere | from | and)
        (lost | disoriented) firefighter | firefighter (lost | disoriented) $
        (lost | came off | got off) (my | our) {way_out} | (lost | came off) the (hose | hoseline | line | wall | search rope)
        (can not | unable to) (find | locate | see) (my | our | the | a | an | any) (way | exit | egress | bearings)
        {myself} [{joining}] can not (find | locate | get back to | get to | reach) (my | our | the | a) {way_out} ($ | and)
        (can not | unable to) find (my | our | the) (hose | hoseline | line | stairs | wall) | no way (to get out | out | down $ | back $ | off | up $)
        (do not know | no idea | not sure | can not tell) (where (i am | we are) | where the (door | exit | stairs | way out) (is | are) | how to get (out | back $ | back out) | which way ($ | is | i | we | to | out | the (door | stairs | exit | line)) | the way out)
        (i am | we are | i got | we got) off (the | my | our) (line | hose | hoseline)
        {myself} [{joining}] {unable} (find | found | see | tell [you] | figure out | make it [back] to | get back to) (which way | where (i am | we are) | (the | a | an | my | our) (way | exit | door $ | stairs $))
        (came | come | got | gotten) off the (hose | hoseline | line $) | ^ [got] turned around in | (going | crawling | walking) in circles
        (do not know | no idea) where the (door | exit | stairs | line | hose) went | (i | we) need a way out | (i | we) lost (the | my) guys
        (i | we) ... and can not find (my | our | the | a) (way | exit) | come (get | find) us $
        separated from (my | our | the | his | her) (crew | partner | company | officer | line | team)
      trapped: |
        ({myself} | {member} [{other_word} | {name_part}] | {unit} [{its_crew}]) [{joining}] [{joining}] [{joining}] {held_fast}
        (trapped | pinned) (firefighter | firefighters | crew | member) | ^ (crew | crews | company) [is | are] (trapped | pinned)
        ^ cut off by [the] (fire | collapse | flames)
        ({myself} | {member}) [{joining}] (can not | unable to | not able to | could not) (get (out | up | free | loose | down | back | myself | ourselves) | (climb | crawl | dig | back | work | pull) [myself | my way] (out | free | loose | up $) | (get | pull) my {limb} (out | free | loose) | exit | escape | go (forward | anywhere) | move $ | move my | free | go back | make it (out | back) | feel my | stand $)
        (my | our) {limb} [{joining}] [{joining}] ({held_fast} | caught | hung | broken | crushed | under | through the | went through)
        (in | through | buried) [up] to (my | his | her) (waist | armpits | chest | hips | neck | shoulders) | (i am | we are) locked in
        door [just] (shut | closed | locked | slammed) behind (me | us) | (burned | burnt | gone) [out | away] behind (me | us)
        ({member} | {myself}) [{joining}] (hanging (out | from | off) the ({ordinal} | window | roof | sill | ladder) | (bailing | bailed) out | jumped (from | out (the | a | of)))
        (across | pinning | crushing | on top of) my ({limb} | back | chest) | something (is | has) [got] (me | my {limb})
        ^ can not (get | pull | break) (free | loose | out $) | (rolled | flashed) (over | on) (us | me) | (i | we) got flashed | (i am | we are) in [it] [up] to the (knee | knees | waist | chest | hip)
        [{thing} [just]] {came_down} (on | onto | under | behind | beneath | on top of) (me | us | my ({limb} | back | head) | [my | our | the | a | {number}] {member} | {unit}) | (is | are) on top of (me | us)
        (our | my) [only] (exit | way (out | back | down) | egress | escape [route]) {joining} [{joining}] (blocked | cut off | gone)
        ladder is gone [and] fire | ^ (trapped | pinned | lost) (on | in) the ({ordinal} floor | basement | attic) {unit}
        ^ can not move | something is on (me | my) | (i am | we are) trap (on | in | $) | (deploying | deployed) [our | fire] shelters
        (no | lost [my | our]) escape route
        (cut | cutting) (us | me) off | [fire | it] [has | is] (cut off | blocked | blocking) (our | my) (exit | way out | egress | escape)
        {myself} [{joining}] [going to] have to (jump | bail) $ | [fire | it] (has | got | has got) (us | me) (trapped | pinned | cut off | boxed in | surrounded)
        fire [is] (between (us | me) and the | all around (us | me) | behind us) | ^ (tangled | entangled) [up] in
        (collapse | {came_down}) with ({member} | {unit} | crews | us) (on | inside | under | in | still)
      fell: |
        (fell | fallen | went | dropped) through the (floor | roof | stairs) | {came_down} [and] {member} is (in | down)
        ({myself} | {member} [{other_word} | {name_part}] | {unit}) [{joining}] [{joining}] ({fallen} | (fell | fallen | went through) $ | fell {number})
      down: |
        ({member} [{other_word} | {name_part}] | man | {unit} {its_crew}) [{joining}] [{joining}] {stricken}
        ({member} [{other_word} | {name_part}] | man | ^ officer | {unit} is officer) [{joining}] [went] down | (down | downed | unconscious | unresponsive) (firefighter | member)
        i [{joining}] [{joining}] (am down $ | having (chest | a heart | trouble breathing) | (going | about) to pass out)
      injured: |
        ({member} [{other_word} | {name_part}] | {myself} {joining}) [{joining}] [{joining}] {harmed} | (injured | burned) (firefighter | member)
        i (broke | hurt) my (leg | ankle | arm | back | hip) | (i am | we are) (burning | cooking) $
      missing: |
        {unit} [{its_crew}] (never came | did not (come | make it)) out
        {member} [{other_word} | {name_part}] [{joining}] [{joining}] (missing | unaccounted | vanished | disappeared | (never came | did not (come | make it)) out)
        (have | got) (a | 1) (man | guy) (missing | unaccounted) | (not heard from | can not raise | can not reach | can not see) my partner
        missing (a | 1 | my | our) (firefighter | member | man | partner | guy) | missing [a | 1 | my | our] {member}
        (nobody | not) [is | has] (seen | heard from) [my | our | the] {member} | no sign of [my | our | the] {member}
        {member} is (gone | not with (me | us)) $ | (he | she) was [right] behind (me | us) | {unit} [{its_crew}] {joining} [{joining}] (missing | unaccounted) ($ | for)
        (lost | can not (find | locate) | unable to (find | locate) | lost (contact with | track of | sight of)) [a | 1 | my | our] {member}
        (no | lost [all]) [radio] contact with [the | my | our] {member} | (can not | unable to) (find | locate | account for) {unit} {its_crew}
        (i | we) lost a (guy | man) | lost [radio] contact with {unit} | (do not know | no idea) where {member} (is | are | went)
      out of air: |
        ({myself} | {member} [{other_word} | {name_part}] | {unit}) [{joining}] [{joining}] [almost | about | nearly | just about] [running | ran | run] out of air
        (^ | basement | floor | attic | and) [almost | running] out of air | ({myself} | {member}) can not (breathe | get [any] air) | my last (breath | breaths | air)
        (my | our | his | her | {member} is) (air | mask | face piece | facepiece | regulator | scba | pack | air pack | bottle | cylinder) [just] {failed}
        {myself} [have] (have | got) no air | (i am | we are) (taking | eating | breathing) smoke | not (have | got) enough air | (gauge | air) is in the red | (my | our | his | her) air is (out | running out | almost out) | losing [all] (my | our) air | (i am | we are) losing air | free flowing | no air left | air is (about | almost | nearly | just about | all) (gone | out | done)
        (mask | face piece | facepiece) [is] (sucking | sucked | collapsing) | sucking (mask | rubber | my mask) | ^ (bottle | cylinder) is empty and i | buddy breathing | lost my (mask | face piece | facepiece | air)
      emergency button: |
        emergency (button | activation | alert activation | identifier) | emergency (alarm | alert | signal) (from | on) ({unit} | portable | radio)
        (radio | portable) ... emergency (alarm | alert) | {unit} ... emergency (alarm | alert)
        (man down | pass) (alarm | device) [is] (sounding | going off | activated | activation) | (hear | hearing) a pass
        (activating | activated | set off) my pass
    examples:
      I'm pinned under a beam: trapped
      we're out of air: out of air
      my partner is down: down
      Captain Reyes may have fallen through: fell

events:
  distress:
    gathers: [floor, side, exposure, spot, trouble, air, needs]
    never: [denied, asked, supposed, quoted, practised]
    yields_to: [par_report]
    absent_with: [mayday, mayday_cleared]

rules:
  distress.trouble:
    event: distress
    say: "{trouble}"
    not_after: |
      (located | found | removed | reached | have | with | got) the
      family | (fire | it | water | smoke [is] | {civilian} | {thing}) [has | just | who]
      (report | reports | call | reported) (of | for) [a | an] | (respond | responding | route) (for | to) a
    not_within: |
      (stuck | caught | hung up | cut off | turned around | lost | boxed in) (in traffic | in the (mud | snow | ditch | sand) | on the (road | highway | interstate | freeway | bridge))
      (stuck | caught | hung up) (with | behind (a | the) | [at | in] (rehab | staging) | at [the] ({place} | light | crossing | gate | hospital | station))
      cut off (on (this | the) (channel | radio) | the | your) | fell (behind | asleep | short) | caught up $
      down (to | with | there $ | here {ing_word} | (at | in) (rehab | staging) | (at | by) the (hydrant | corner | truck | rig | engine) | the (street | road | hall | block | stairs {ing_word}))
      down (in | on | at) the ({floor} | {spot}) {doing} | get back (to you | on)
      get (out | up | down) (to | with | of the (driveway | lot | street | station | truck | rig) | there | the (hill | road | driveway | street | {thing} | {hose}))
      (crew | guys | team | people | men) (is | are) down (in | on | at | here) | stuck {ing_word} | lost the {hose} (to | pressure)
      (surrounded | turned around | buried | cut off) (by | in) [the | a] ({agency} | parked | {vehicle} | paperwork | work | train)
      out of air (bottles | cylinders | packs) | lost on (the way | these | those) | down at the (pump | panel | gate | street | end)
      separated by a [fire] wall | hung up on a | wedged in behind | cut off by traffic | turned around at | trapped by parked | exit sign
      through the roof with | bailing out the (basement | cellar) | (firefighters | crew | guys) down (here | off | for) | down call
      no air in | way the wind
      (a | the) crew down (in | on | to) | firefighters down on the {floor} need | in trouble with | (line | we are) on the (map | list)
      (burned | burnt) out | (gone | went) through the (house | building | rooms | apartment | whole | entire | door | front | back | rear | {ordinal})
      lost [the | our | all] (pressure | water | power | signal | you | your | hydrant | pump | {utility} | prime)
      (hit | struck) by a (car | train) at | (missing | trapped | injured | unconscious) {civilian}
      missing (a | an | the | my | our | his) ({thing} | helmet | radio | glove | light) | {joining} surrounded by {civilians}
      {member} [is | has been | was] (located | found | removed | accounted) | {member} (is | are) (out $ | out of the | safe | okay)
    unless: |
      cross street | (find | locate | repeat | confirm | need | us | me) the address | (elderly | old) man | for a man down | man down at the (bus | store | park | bar)
      swapping | changing (it | bottles) | it is nothing | accidental
    examples: |
      I'm lost in here
      firefighter down on the Bravo side
      we're cut off by fire
      one of my guys fell through the floor
      no we're trapped can you hear me?
    counter_examples: [a woman is trapped upstairs, "we're stuck in traffic", no firefighters injured]

  distress.further_off:
    event: distress
    confidence: 0.7
    say: "{member} [(is | are) still] ... ({held_fast} | {stricken} | out of air | not answering | fell through | went through the (floor | roof | stairs))"
    not_before: "{thing} | {article} | at | in traffic | behind | bottles"
    not_after: family
    not_within: in trouble with | says | said | reports | advises | found | has
    unless: "{civilian} | {thing} | {utility} | {occupancy} | {hose}"
    examples: ["I have a firefighter on the third floor unconscious"]
    counter_examples: ["My crew has the victim, unconscious"]

  distress.by_pronoun:
    event: distress
    confidence: 0.8
    say: (he | she | they) [{joining}] [{joining}] ({held_fast} | {stricken} | {fallen} | out of air | not answering) | cpr on (him | her)
    needs: "{member}"
    unless: "{civilian} | {member} is {doing}"
    examples: ["It's my partner, he's not moving"]
    counter_examples: ["My crew found a victim, she's not breathing"]

  distress.in_a_collapse:
    event: distress
    confidence: 0.8
    say: |
      ({member} | guy | guys | men) (under | underneath | beneath | buried | in there)
      ({member} | {unit} | we | i) (is | are | am | was) [still] (under | underneath | beneath | in there | inside | in the basement | not answering | on it)
    needs: collapse | collapsed | came down | caved in | gave way | gave out | let go | fell in | flashed | flashover | explosion
    unless: collapse zone | (no | not) ... collapse | exposure | par | okay | fine | accounted for
    examples: ["The porch came down and Squad 6 is under it"]
    counter_examples: ["Ceiling came down, Squad 6 is inside and okay"]

  distress.by_surname:
    event: distress
    confidence: 0.7
    say: |
      ^ {other_word} {joining} [{joining}] (trapped | pinned | buried | burned $ | hurt | injured | missing $ | unaccounted | out of air | down ($ | and) | unconscious | unresponsive)
      ^ {other_word} [just] ((fell | went) through | went down $) | {myself} can not find {other_word} $
    needs: "{unit} | {command}"
    not_to: [Dispatch]
    not_from: [Dispatch]
    examples: ["Truck 4 to Command, Novak is down"]
    counter_examples: ["Truck 4 to Command, the elevator is down"]

  distress.lost_sight:
    event: distress
    confidence: 0.8
    say: (i | we) (can not (find | locate | raise | reach | see | hear | wake | move | lift) | lost) (him | her | them) | (he | she) is not (answering | there | behind)
    needs: "{member} | is down | (behind | with | beside | next to) me | was (right | just) (here | there) | not answering and"
    unless: "{civilian} | phone | door"
    examples: ["Novak's not answering and I can't find him"]

  distress.fewer_than_went_in:
    event: distress
    set: {trouble: missing}
    confidence: 0.7
    say: (i | we) [can] only (see | have | got | count | find) {number}
    needs: (had | were | was | went in with | came in with | started with) {number} ($ | of us | going in | when | and | but)
    not_with: [par_report]
    unless: "{civilian} | {hose} | {thing}"
    examples: ["We had three going in and I can only see one"]

  distress.low_air:
    event: distress
    say: "{low_air:trouble}"
    unless: |
      (coming | heading | headed | backing | on our way | going | making our way | working our way | come | rotate us) out
      exiting | rehab | change | changing | swap | swapping | relief | relieve | fresh | sprinkler | (tire | tires | brake | brakes)
    not_from: [Command, Dispatch]
    examples: ["I'm low on air and it's getting hot"]
    counter_examples: ["we're low on air, coming out"]

  distress.cry:
    event: distress
    confidence: 0.8
    say: |
      help (me | us) ($ | help | i | we) | help help | get (me | us) out ($ | of | now) | (i am | we are) in [big | serious | real] trouble
      somebody (help $ | help (me | us) | get me out | find (me | us)) | {start} [{unit}] help $ | come (get | find) (me | us) $
      (firefighter | my partner) needs (help | rescue | assistance) ($ | on the {floor} | in the | now)
      (i | we) need (help (getting out | in here $) | to be rescued | rit (now | in here | up here | down here))
    not_after: can you | could you | to
    despite: [asked]
    examples: ["Help me, I can't see", get us out of here]
    counter_examples: [can you help me with this hose]
