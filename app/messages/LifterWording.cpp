// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/messages/Wording.h"
#include "core/vocoder/lifter/LifterCode.h"

namespace rahmonic {

QString Wording::of(LifterCode code) {
    switch (code) {
    case LifterCode::Silent:
        return tr("There is only silence, which has no cepstrum. Nothing was changed.");
    case LifterCode::TooShortToSearch:
        return tr("%1 ms of sound are too short to find an echo in. That takes more than %2 ms.");
    case LifterCode::NoEcho:
        return tr("No echo was found from %1 to %2 ms. Nothing was changed.");
    case LifterCode::SpikeRepeats:
        return tr("The spike at %1 ms repeats, as a note, a beat or a delay with feedback does. It stays unless you "
                  "put a lifter on it.");
    case LifterCode::SpikeInPartOnly:
        return tr("The spike at %1 ms is in only a part of the sound, so it stays. If it is an echo, treat that "
                  "passage alone.");
    case LifterCode::SpikesTooStrong:
        return tr("The spikes add up to as much as the direct sound, as those of very loud echoes or of a drum machine "
                  "do. What cannot be removed without harm stays.");
    case LifterCode::LifterAfterEnd:
        return tr("The lifter at %1 ms does nothing, since the sound lasts only %2 ms.");
    case LifterCode::NoEchoUnderLifter:
        return tr("There is no echo under the lifter at %1 ms.");
    case LifterCode::EchoIsLouder:
        return tr("The echo at %1 ms is %2 dB louder than the direct sound. The louder copy was kept, so the result "
                  "comes that much later.");
    case LifterCode::EchoMayBeLouder:
        return tr("The sound is too steady to show whether the echo at %1 ms is softer or louder than the direct "
                  "sound. It was taken to be softer.");
    case LifterCode::EchoesTooStrong:
        return tr("The echoes are about as loud as the direct sound, and cancel it at some frequencies. Part of them "
                  "remains, and the result may ring.");
    case LifterCode::ShorterThanCutoff:
        return tr("The sound lasts %1 ms, so its whole cepstrum lies below the cut-off of %2 ms.");
    }
    return {};
}

} // namespace rahmonic
