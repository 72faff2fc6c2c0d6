package wx.core.internal.objects;

import org.jspecify.annotations.Nullable;
import wx.core.DestroyedObjectException;
import wx.core.NativeObject;
import wx.core.ext.Lifetime;
import wx.core.ext.Transfer;
import wx.core.internal.types.BoundType;
import wx.core.internal.types.BoundTypes;
import wx.core.internal.types.Overrides;
import wx.core.internal.types.StaleClasses;
import wx.ffi.Door;
import wx.ffi.Watch;

/** Gives native objects their wrappers. */
public final class Wrappers {
    private Wrappers() {}

    /**
     * Finds or makes a wrapper.
     *
     * @param classInfo the object's {@code wxClassInfo}, or zero
     * @param whole the object that was called, if any
     * @return null if the object is already being destroyed
     */
    public static <T extends NativeObject> @Nullable T wrap(
            long address, long classInfo, Class<T> declared, Transfer transfer, @Nullable NativeObject whole) {
        Peer known = Registry.find(address);
        NativeObject wrapper = known == null ? null : known.wrapper();
        // Without class info, a wrapper of another class stands for another object that had this address.
        if (wrapper != null
                && (declared.isInstance(wrapper) || (classInfo != 0 && !StaleClasses.isStale(wrapper.getClass())))) {
            T checked = checked(wrapper, declared);
            if (transfer == Transfer.CALLER) {
                Ownership.claim(checked);
            }
            return checked;
        }

        BoundType<?> type = BoundTypes.mostDerived(classInfo, BoundTypes.of(declared));
        Transfer terms = transfer;
        if (type.lifetime() == Lifetime.SHARED || (known != null && wrapper == null && known.javaOwns)) {
            // Java has a share, or owns it through a wrapper that was collected but not yet freed.
            terms = Transfer.CALLER;
        } else if (transfer != Transfer.LENT || type.isObservable()) {
            Watch watch = watch(address, type, transfer == Transfer.CALLER);
            if (watch == Watch.DYING) {
                return null;
            } else if (watch == Watch.UNOBSERVABLE && transfer == Transfer.NONE) {
                terms = Transfer.LENT;
            } else if (watch == Watch.WATCHED && transfer == Transfer.LENT) {
                terms = Transfer.NONE;
            }
        }

        T made = declared.cast(type.newWrapper());
        Registry.enter(made, address, type);
        Peer peer = Peer.of(made);
        if (terms == Transfer.CALLER) {
            Ownership.claim(made);
        } else if (terms == Transfer.LENT) {
            peer.lent = true;
            ThreadState.current().endWithActivation(peer);
        } else if (terms == Transfer.PART && whole != null) {
            peer.relations().whole = whole;
            Peer.of(whole).addDependent(peer);
            Collector.holdWeakly(made);
        }
        return made;
    }

    /** Binds a Java object to the native one that its constructor made. */
    public static void attach(NativeObject wrapper, long address) {
        BoundType<?> type = BoundTypes.of(wrapper.getClass());
        if (watch(address, type, true) == Watch.DYING) {
            return;
        }
        Registry.enter(wrapper, address, type);
        Peer peer = Peer.of(wrapper);
        if (type.hasVirtualMethods()) {
            peer.relations().overrides = Overrides.of(wrapper.getClass());
            peer.relations().reportsOwnDeath = true;
        }
        Ownership.claim(wrapper);
        if (type.lifetime() == Lifetime.BORROWED) {
            ThreadState.current().endWithActivation(peer);
        }
    }

    /** The role is {@code this} or the name of an argument. */
    public static DestroyedObjectException destroyedException(String method, String role, NativeObject object) {
        String kind = BoundTypes.of(object.getClass()).javaClass().getSimpleName();
        String subject = role.equals("this") ? "this " + kind : role + " (" + kind + ")";
        return new DestroyedObjectException(method + ": " + subject
                + (Peer.of(object).lent ? " was valid only until its handler returned" : " has been destroyed"));
    }

    static <T> T checked(Object object, Class<T> expected) {
        if (!expected.isInstance(object)) {
            throw new ClassCastException("Expected a " + expected.getName() + ", but the object is a "
                    + object.getClass().getName());
        }
        return expected.cast(object);
    }

    private static Watch watch(long address, BoundType<?> type, boolean isProgramsOwn) {
        return type.isObservable()
                ? Door.watch(address, type.leavesRefDataUnused(), isProgramsOwn)
                : Watch.UNOBSERVABLE;
    }
}
