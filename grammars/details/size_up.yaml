# The elements of a size-up or a progress report.
words:
  exposure_word: exposure | exposures
  becomes: |
    (make | making | designate | designating | assign | assigning | name | naming) you [as]
    you (will | are going to) be [known as] | you are [now] | your (designation | call sign) (is | will be) | assume
    assuming | establish | take | take over [as] | (i | we) (am | are | will be) [now]
  amount: |
    light | moderate | heavy | thick | dark | black | brown | gray | grey | white | some | a lot of | high | extreme
    turbulent
  building: |
    house | home | dwelling | residence | residential | single family | multi family | duplex | triplex | townhouse
    townhome | row house | rowhouse | apartment | apartments | condo | mobile home | trailer | ranch | colonial | cape
    split level | bungalow | commercial | warehouse | strip mall | store | restaurant | office | school | church | hotel
    motel | hospital | factory | industrial | nursing home | high rise | mid rise | taxpayer | [pole | horse | dairy] barn | shed | outbuilding
    detached garage | vacant | big box
    (triple | 3) decker | (double | single) wide | brownstone | tenement | walk up | cabin | cottage | farmhouse | mansion
    garden apartment | garden apartments | shop | plant | mill | supermarket | gas station | dormitory | dorm | silo | victorian
    fourplex | split foyer | rancher | bi level | (2 | 3 | 4) family | storefront | row of (stores | shops | houses) | mixed use | shopping center | storage (unit | facility)
  vehicle: |
    car | cars | vehicle | vehicles | auto | suv | pickup | van | bus | semi | motorcycle | tractor trailer | truck
    tanker | rv
  people: |
    patient | patients | victim | victims | injured | injuries | passengers | casualties | critical | minor | fatalities
    doa

details:
  height:
    values:
      <number> story: "{number} story"
      <number>.5 story: "{number} (and a half | 1/2) story"
      1.5 story: story and a half
      1 story: single story
      2 story: (to | too) story
      4 story: for story
      multi-story: multi story | multistory | high rise
    examples:
      a three story walk-up: 3 story
  size:
    values:
      as said: |
        (small | medium | large | mega | very large | big [old] | little | huge) [size | sized] | {number} (by | x) {number}
        {number} square (feet | foot)
    examples:
      about 40 by 60: 40 by 60
  construction:
    values:
      as said: |
        wood frame | frame | brick | masonry | ordinary | concrete | tilt up | steel | metal | heavy timber
        lightweight | stucco | type {number}
    examples:
      wood frame dwelling: wood frame
  occupancy:
    values:
      as said: "{building} [{building}] [building | structure | complex]"
      building: story (building | structure)
    examples:
      a single family dwelling: single family dwelling
  conditions:
    values:
      nothing showing: |
        nothing [is] (showing | visible | evident | seen)
        no (smoke | fire) [or (smoke | fire | flames)] (showing | visible)
      as said: |
        [{amount}] [{amount}] (smoke | fire | flames) [and (smoke | fire | flames)] [is] (showing | visible)
        {amount} [{amount}] (smoke | fire | heat | flames) [conditions]
        working [structure | attic | house | kitchen | basement] fire
        (fully | well | partially | heavily | half | totally | {number} percent) (involved | engulfed) | (fire | flames) through the roof
        (smoke | fire | flames) [is | are] (coming | pushing | venting | blowing | rolling | issuing)
        (smoke | fire) (from | in | on) the ({ordinal} floor | attic | basement | eaves | roof | rear | garage | kitchen | walls | number)
        (zero | 0 | low | poor | no | good | limited) visibility | room and contents | (odor | smell) of (smoke | gas)
        haze | conditions [are] (improving | deteriorating | worsening | getting (worse | better) | good)
        no (fire | extension | smoke | heat) | (fire | it) (is | has) (extending | extended | spreading | spread)
        food on the stove | smoke condition | (are | am | is) still {doing}
    examples:
      heavy black smoke showing: heavy black smoke showing
      there's nothing visible: nothing showing
  mode:
    values:
      investigating: |
        investigating | (investigation | investigative) mode | (to | will) investigate | out for investigation
      fast attack: (fast | quick) attack | (mobile | working) {command}
      stationary: (stationary | fixed | formal) {command} | command mode
      unified: unified {command}
    examples:
      we're in fast attack mode: fast attack
  incident_type:
    values:
      structure: |
        (structure | house | building | apartment | kitchen | chimney | garage | attic | working) fire | {number} story
        single story
      brush: (brush | grass | vegetation | wildland | woods | field | forest) fire | acre | acres
      outside fire: (dumpster | trash | rubbish | mulch | pole | transformer) fire
      vehicle: "{vehicle} [on] fire | {vehicle} [is] (fully | well) involved"
      crash: |
        accident | crash | collision | rollover | roll over | mva | mvc | m v a | wreck | t bone | head on | overturned
        pile up | {vehicle} (into | versus | vs | off the | on its | on it is | in the ditch) | pedestrian struck
      hazmat: leaking | spill | gas leak | vapor cloud | placard | placards | unknown (product | substance | chemical)
      casualties: (mass | multi | multiple) (casualty | casualties | patients | victims) | mci
      medical: |
        cardiac arrest | chest pain | difficulty breathing | overdose | seizure | stroke | unresponsive | fall victim
        lift assist
    examples:
      car versus pole: crash
      a grass fire: brush
  acres:
    values:
      <number>: "{number} (acre | acres)"
      <number> to <number>: "{number} to {number} acres"
      "1": an acre
      "0.5": (half | 1/2) [an | of an] acre
      "0.25": (quarter | 1/4) [of an] acre
    examples:
      about five acres: "5"
  fuel:
    values:
      as said: |
        [light | medium | heavy | dry | flashy] (brush | grass | timber | fuels | fuel | chaparral | vegetation | stubble | slash)
    examples:
      in dry grass: dry grass
  spread:
    values:
      as said: |
        (slow | moderate | rapid | fast | dangerous) [rate of] spread | (uphill | downhill | upslope | downslope)
        spotting | wind driven | (moving | spreading | running | heading) [slowly | rapidly | fast] [to the] {compass}
        (slow | fast) moving
    examples:
      with a rapid rate of spread: rapid rate of spread
  carrier:
    values:
      as said: |
        tanker [truck] | tank (car | truck) | (rail | railroad) car | railcar | box truck | semi | tractor trailer
        drum | drums | pipeline
    examples:
      a leaking rail car: rail car
  product:
    values:
      as said: |
        diesel | gasoline | propane | lpg | natural gas | chlorine | ammonia | acid | oil | ethanol | carbon monoxide
        unknown (product | substance | chemical | liquid | material)
    examples:
      it's spilling diesel: diesel
  casualties:
    values:
      as said: |
        ({number} | multiple | several | no) [minor | critical | serious] {people}
        {number} (red | yellow | green | immediate | delayed | trapped | entrapped)
    examples:
      we have three patients: 3 patients
  actions:
    values:
      as said: |
        (we | i) (will | are going to | am going to | are | am) ... (inside | go in | go interior | make entry | on the {ordinal} floor | in the (basement | attic))
        {doing} [up | down | out | in] [a | an | the] [{hose} | {utility} | ceiling | ceilings | water | fire | roof | entry | search | primary]
    examples:
      we're pulling ceiling: pulling ceiling
  needs:
    values:
      as said: |
        (need | needs | could use | requesting) ... ({resource_word} | {hose} | water | pressure | tools | hooks | saw | fan | ventilation | bottles | relief | ladder)
      none: no needs | (need | needs) nothing | no further needs
    examples:
      we need more pressure: need more pressure
